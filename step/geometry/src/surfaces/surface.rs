//! A surface in its place, and the ranges of its parameters.

use std::f64::consts::TAU;

use glam::{DAffine2, DVec2, DVec3};

use super::equation::SurfaceEquation;
use crate::Similarity;

/// The share of a range by which a point is moved off a place that has no normal.
const NUDGE: f64 = 1e-7;

#[derive(Clone, Debug)]
pub struct Surface {
    pub(super) equation: SurfaceEquation,
    pub(super) placement: Similarity,
    pub(crate) ranges: [ParameterRange; 2],
    /// Whether the standard's normal points against σu × σv.
    pub(crate) is_reversed: bool,
    /// From the parameters of the file to ours.
    pub(super) reparametrisation: DAffine2,
}

/// The values that u or v takes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ParameterRange {
    /// They may be infinite.
    pub ends: [f64; 2],
    /// Whether the surface closes, so that values past the ends repeat it.
    pub is_periodic: bool,
    /// Whether the surface shrinks to a point at each end.
    pub poles: [bool; 2],
}

/// A point of a surface, with the derivatives by u and v.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SurfacePoint {
    pub point: DVec3,
    pub du: DVec3,
    pub dv: DVec3,
}

impl SurfacePoint {
    /// How far the point moves for a small step of the parameters.
    pub fn along(&self, step: DVec2) -> DVec3 {
        self.du * step.x + self.dv * step.y
    }

    /// The step of the parameters that comes nearest to a step in space. At a pole it leaves the
    /// parameter that has no effect alone.
    pub fn step_for(&self, offset: DVec3) -> DVec2 {
        let (e, f, g) = (
            self.du.length_squared(),
            self.du.dot(self.dv),
            self.dv.length_squared(),
        );
        let (a, b) = (offset.dot(self.du), offset.dot(self.dv));
        let determinant = e * g - f * f;
        if determinant > 1e-14 * e * g {
            DVec2::new(a * g - b * f, b * e - a * f) / determinant
        } else if e > g {
            DVec2::new(a / e, 0.0)
        } else {
            DVec2::new(0.0, if g > 0.0 { b / g } else { 0.0 })
        }
    }
}

impl ParameterRange {
    pub const ENDLESS: Self = Self::open([f64::NEG_INFINITY, f64::INFINITY]);
    pub const ANGLE: Self = Self {
        is_periodic: true,
        ..Self::open([0.0, TAU])
    };

    pub const fn open(ends: [f64; 2]) -> Self {
        Self {
            ends,
            is_periodic: false,
            poles: [false; 2],
        }
    }

    pub fn width(&self) -> f64 {
        self.ends[1] - self.ends[0]
    }

    pub fn period(&self) -> Option<f64> {
        self.is_periodic.then(|| self.width())
    }

    pub fn at(&self, share: f64) -> f64 {
        self.ends[0] + share * self.width()
    }

    /// The nearest value that the parameter can take.
    pub fn limited(&self, value: f64) -> f64 {
        match self.is_periodic {
            true => value,
            false => value.max(self.ends[0]).min(self.ends[1]),
        }
    }

    /// The value between the ends that gives the same point.
    pub(super) fn folded(&self, value: f64) -> f64 {
        let [low, high] = self.ends;
        match self.is_periodic && !(low..=high).contains(&value) {
            true => low + (value - low).rem_euclid(high - low),
            false => self.limited(value),
        }
    }
}

impl Surface {
    pub(crate) fn at(&self, uv: DVec2) -> SurfacePoint {
        let local = self.local(uv);
        let Similarity { axes, scale, .. } = self.placement;
        SurfacePoint {
            point: self.placement.point(local.point),
            du: axes * local.du * scale,
            dv: axes * local.dv * scale,
        }
    }

    pub(super) fn local(&self, uv: DVec2) -> SurfacePoint {
        let uv = DVec2::new(self.ranges[0].folded(uv.x), self.ranges[1].folded(uv.y));
        match &self.equation {
            SurfaceEquation::Offset(offset) => offset.at(uv, || self.nudged(uv)),
            equation => equation.at(uv),
        }
    }

    /// The unit vector along σu × σv. At a pole it is that of a point close by.
    pub(crate) fn normal(&self, uv: DVec2, at: &SurfacePoint) -> DVec3 {
        let is_near_pole = (0..2).any(|axis| {
            let range = &self.ranges[axis];
            let reach = NUDGE * self.scale_of(axis);
            (0..2).any(|end| range.poles[end] && (uv[axis] - range.ends[end]).abs() < reach)
        });
        let own = at.du.cross(at.dv).try_normalize();
        own.filter(|_| !is_near_pole).unwrap_or_else(|| {
            let near = self.at(self.nudged(uv));
            near.du.cross(near.dv).normalize_or_zero()
        })
    }

    /// The parameters, moved a little away from the ends of their ranges.
    pub(crate) fn nudged(&self, uv: DVec2) -> DVec2 {
        DVec2::from_array([0, 1].map(|axis| {
            let (range, step) = (&self.ranges[axis], NUDGE * self.scale_of(axis));
            match range.is_periodic {
                true => uv[axis],
                false => uv[axis].max(range.ends[0] + step).min(range.ends[1] - step),
            }
        }))
    }

    fn scale_of(&self, axis: usize) -> f64 {
        Some(self.ranges[axis].width())
            .filter(|width| width.is_finite())
            .unwrap_or(1.0)
    }

    /// The whole periods that bring `uv` nearest to `target`.
    pub(crate) fn periods_towards(&self, uv: DVec2, target: DVec2) -> DVec2 {
        DVec2::from_array([0, 1].map(|axis| {
            let period = self.ranges[axis].period();
            period.map_or(0.0, |it| it * ((target[axis] - uv[axis]) / it).round())
        }))
    }

    /// Whether it has no border, as a sphere or a torus.
    pub(crate) fn is_closed(&self) -> bool {
        let has_no_border = |range: &ParameterRange| range.is_periodic || range.poles == [true; 2];
        self.ranges.iter().all(has_no_border) && self.ranges.iter().any(|it| it.is_periodic)
    }

    pub(crate) fn is_plane(&self) -> bool {
        matches!(self.equation, SurfaceEquation::Plane)
    }

    /// Whether it is a straight line wherever u is fixed, with one normal all along.
    pub(crate) fn is_developable(&self) -> bool {
        self.equation.is_developable()
    }

    /// The steps of work in one evaluation.
    pub(crate) fn cost(&self) -> usize {
        self.equation.cost()
    }

    /// How far from the origin the numbers lie that its points are worked out from.
    pub(crate) fn magnitude(&self) -> f64 {
        self.placement.origin.length()
    }

    /// Our parameters for those of a pcurve.
    pub(crate) fn own_parameters(&self) -> &DAffine2 {
        &self.reparametrisation
    }
}
