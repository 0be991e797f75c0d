//! Similarities: a turn, perhaps a mirror, a scale and a shift.

use std::f64::consts::TAU;

use glam::{DMat3, DVec3};

use crate::choices::{Choices, PLAIN};

/// Whether a model is 2D, where every z is 0, or 3D.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Space {
    Flat,
    Full,
}

impl Space {
    pub(crate) fn dimension(self) -> usize {
        match self {
            Self::Flat => 2,
            Self::Full => 3,
        }
    }

    pub(crate) fn project(self, point: DVec3) -> DVec3 {
        match self {
            Self::Flat => point.with_z(0.0),
            Self::Full => point,
        }
    }

    /// A unit direction. The plainest is +X.
    pub(crate) fn direction(self, choices: Choices) -> DVec3 {
        let (sin, cos) = choices.real(0.0, 0.0..TAU).sin_cos();
        let z = self.project(DVec3::Z).z * choices.real(0.0, -0.98..0.98);
        (DVec3::new(cos, sin, 0.0) * (1.0 - z * z).sqrt()).with_z(z)
    }

    /// The axes of a rotation that is not the identity.
    pub(crate) fn rotation(self, choices: Choices) -> DMat3 {
        #[derive(Clone, Copy)]
        enum Turn {
            Square,
            AboutZ,
            Tilt,
            Any,
        }
        let turns = [
            (PLAIN, Turn::Square),
            ("oblique-turn", Turn::AboutZ),
            ("oblique-turn", Turn::Tilt),
            ("oblique-turn", Turn::Any),
        ];
        let about_z = || DMat3::from_rotation_z(choices.real(0.5, 0.1..6.2));
        let tilt = || {
            let z = DVec3::new(
                choices.real(0.5, -2.0..2.0),
                choices.real(0.75, -2.0..2.0),
                choices.one_of(&[1.0, -1.0]),
            );
            axes_from(z.normalize(), default_x(z.normalize()))
        };
        match (choices.pick(&turns), self) {
            (Turn::Square, Self::Flat) => {
                axes_from(DVec3::Z, choices.one_of(&[DVec3::Y, -DVec3::X, -DVec3::Y]))
            }
            (Turn::Square, Self::Full) => {
                let z = choices.one_of(&[DVec3::X, DVec3::Y, -DVec3::X, -DVec3::Y, -DVec3::Z]);
                let (x, y) = (default_x(z), z.cross(default_x(z)));
                axes_from(z, choices.one_of(&[x, y, -x, -y]))
            }
            (Turn::AboutZ, _) | (_, Self::Flat) => about_z(),
            (Turn::Tilt, _) => tilt(),
            (Turn::Any, _) => tilt() * about_z(),
        }
    }
}

/// The x axis of a placement that gives only its unit z axis.
pub(crate) fn default_x(z: DVec3) -> DVec3 {
    let guide = if z.y.hypot(z.z) < 1e-12 {
        DVec3::Y
    } else {
        DVec3::X
    };
    (guide - z * guide.dot(z)).normalize()
}

/// Right-handed axes from two perpendicular unit directions.
pub(crate) fn axes_from(z: DVec3, x: DVec3) -> DMat3 {
    DMat3::from_cols(x, z.cross(x), z)
}

/// Takes `p` to `origin + scale * axes * p`. The axes are orthonormal, and may be left-handed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame {
    pub origin: DVec3,
    pub axes: DMat3,
    pub scale: f64,
}

impl Frame {
    pub(crate) const IDENTITY: Self = Self::at(DVec3::ZERO, 1.0);

    /// Turns y into -y.
    pub(crate) const MIRROR: Self = Self {
        axes: DMat3::from_diagonal(DVec3::new(1.0, -1.0, 1.0)),
        ..Self::IDENTITY
    };

    pub(crate) const fn at(origin: DVec3, scale: f64) -> Self {
        Self {
            origin,
            axes: DMat3::IDENTITY,
            scale,
        }
    }

    /// Takes the unit ball to one that holds these points.
    pub(crate) fn around(points: &[DVec3]) -> Self {
        let [low, high] = [DVec3::min, DVec3::max]
            .map(|choose| points.iter().copied().reduce(choose).unwrap_or_default());
        Self::at(low.midpoint(high), low.distance(high) / 2.0)
    }

    /// A frame at the origin, which may be turned.
    pub(crate) fn turned(space: Space, feature: &'static str, choices: Choices) -> Self {
        let axes = if choices.flag(feature) {
            space.rotation(choices.at(feature))
        } else {
            DMat3::IDENTITY
        };
        Self {
            axes,
            ..Self::IDENTITY
        }
    }

    /// What an operator can do about the origin: turn, mirror and scale.
    pub(crate) fn operated(space: Space, choices: Choices) -> Self {
        let mut frame = Self::turned(space, "rotation", choices);
        if choices.flag("mirror") {
            frame = frame.after(&Self::MIRROR);
        }
        if choices.flag("scale") {
            frame.scale = choices.at("scale").real(2.0, 0.4..2.5);
        }
        frame
    }

    pub(crate) fn point(&self, point: DVec3) -> DVec3 {
        self.origin + self.axes * point * self.scale
    }

    pub(crate) fn direction(&self, direction: DVec3) -> DVec3 {
        self.axes * direction
    }

    /// `first`, and then this.
    pub(crate) fn after(&self, first: &Self) -> Self {
        Self {
            origin: self.point(first.origin),
            axes: self.axes * first.axes,
            scale: self.scale * first.scale,
        }
    }

    pub(crate) fn inverse(&self) -> Self {
        let axes = self.axes.transpose();
        Self {
            origin: -(axes * self.origin) / self.scale,
            axes,
            scale: 1.0 / self.scale,
        }
    }

    /// The same frame, shifted so that it takes `from` to `to`.
    pub(crate) fn taking(&self, from: DVec3, to: DVec3) -> Self {
        Self {
            origin: to - self.axes * from * self.scale,
            ..*self
        }
    }

    pub(crate) fn is_mirrored(&self) -> bool {
        self.axes.determinant() < 0.0
    }
}
