//! Cylinders, cones, spheres and tori: a line or a circle that is turned about the z axis.

use std::f64::consts::{PI, TAU};

use glam::{DVec2, DVec3};
use smallvec::{SmallVec, smallvec};

use super::surface::{ParameterRange, SurfacePoint};
use crate::curves::Failure;

/// Which part of a torus that passes through its own axis is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TorusPart {
    /// The "apple".
    Outer,
    /// The "lemon".
    Inner,
    /// The one that a face's edges lie on.
    Either,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Rotational {
    profile: Profile,
    /// −1 on the sheet where the profile has crossed the axis, and else 1.
    side: f64,
}

/// The distance from the axis and the height, as functions of v.
#[derive(Clone, Copy, Debug)]
enum Profile {
    /// (radius + slope·v, v)
    Line { radius: f64, slope: f64 },
    /// (major + minor·cos v, minor·sin v)
    Circle { major: f64, minor: f64 },
}

impl Rotational {
    pub fn of_line(radius: f64, slope: f64) -> Self {
        let profile = Profile::Line { radius, slope };
        Self { profile, side: 1.0 }
    }

    pub fn of_circle(major: f64, minor: f64, part: TorusPart) -> Self {
        let side = match part {
            TorusPart::Outer => 1.0,
            TorusPart::Inner => -1.0,
            TorusPart::Either => 0.0,
        };
        let profile = Profile::Circle { major, minor };
        Self { profile, side }
    }

    pub fn is_straight(&self) -> bool {
        matches!(self.profile, Profile::Line { .. })
    }

    /// Whether the standard's normal points against σu × σv, as it does on a lemon.
    pub fn is_reversed(&self) -> bool {
        !self.is_straight() && self.side < 0.0
    }

    pub fn at(&self, uv: DVec2) -> SurfacePoint {
        let (place, tangent) = match self.profile {
            Profile::Line { radius, slope } => (
                DVec2::new(radius + slope * uv.y, uv.y),
                DVec2::new(slope, 1.0),
            ),
            Profile::Circle { major, minor } => {
                let spoke = minor * DVec2::from_angle(uv.y);
                (spoke + major * DVec2::X, spoke.perp())
            }
        };
        let outwards = DVec2::from_angle(uv.x);
        SurfacePoint {
            point: (place.x * outwards).extend(place.y),
            du: (place.x * outwards.perp()).extend(0.0),
            dv: (tangent.x * outwards).extend(tangent.y),
        }
    }

    /// The parameters of the nearest point of a sheet. Within `snap` of the axis, u is the hint's.
    pub fn nearest(
        &self,
        point: DVec3,
        v: &ParameterRange,
        hint: Option<DVec2>,
        snap: f64,
    ) -> DVec2 {
        let across = self.side * point.truncate();
        let distance = across.length();
        let u = match hint {
            Some(hint) if distance <= snap => hint.x,
            _ => across.to_angle(),
        };
        let value = match self.profile {
            Profile::Line { radius, slope } => {
                ((self.side * distance - radius) * slope + point.z) / (1.0 + slope * slope)
            }
            Profile::Circle { major, .. } => {
                let angle = point.z.atan2(self.side * distance - major);
                // Both poles of a horn torus are one point, and only the hint tells them apart.
                let is_horn = v.poles[0] && v.width() >= TAU && distance <= snap;
                let near = hint.filter(|_| is_horn).map_or(v.at(0.5), |hint| hint.y);
                angle + TAU * ((near - angle) / TAU).round()
            }
        };
        DVec2::new(u, v.limited(value))
    }

    /// Each sheet, with its range of v. A hole narrower than `tolerance` counts as closed.
    pub fn sheets(&self, tolerance: f64) -> SmallVec<[(Self, ParameterRange); 2]> {
        let sheet = |side: f64, ends: [f64; 2]| {
            let poles = ends.map(f64::is_finite);
            let range = ParameterRange {
                poles,
                ..ParameterRange::open(ends)
            };
            (Self { side, ..*self }, range)
        };
        match self.profile {
            Profile::Line { radius, slope } if !(radius / slope).is_finite() => {
                smallvec![(*self, ParameterRange::ENDLESS)]
            }
            Profile::Line { radius, slope } => {
                let apex = -radius / slope;
                let above = sheet(slope.signum(), [apex, f64::INFINITY]);
                let below = sheet(-slope.signum(), [f64::NEG_INFINITY, apex]);
                if slope > 0.0 {
                    smallvec![above, below]
                } else {
                    smallvec![below, above]
                }
            }
            Profile::Circle { major, minor } if major > minor + tolerance.min(1e-3 * minor) => {
                smallvec![(Self { side: 1.0, ..*self }, ParameterRange::ANGLE)]
            }
            Profile::Circle { major, minor } => {
                let pole = (-major / minor).max(-1.0).acos();
                let both = [sheet(1.0, [-pole, pole]), sheet(-1.0, [pole, TAU - pole])];
                let is_meant = |(sheet, _): &(Self, ParameterRange)| match pole < PI {
                    true => sheet.side * self.side >= 0.0,
                    false => sheet.side > 0.0,
                };
                both.into_iter().filter(is_meant).collect()
            }
        }
    }

    /// The offset along the standard's normal, and how far its origin moves along the axis.
    pub fn offset(&self, distance: f64) -> Result<(Self, f64), Failure> {
        let (profile, rise, size) = match self.profile {
            Profile::Line { radius, slope } => {
                let shift = distance / slope.hypot(1.0);
                let radius = radius + shift;
                let size = if slope == 0.0 { radius } else { 1.0 };
                (Profile::Line { radius, slope }, -shift * slope, size)
            }
            Profile::Circle { major, minor } => {
                let minor = minor + distance;
                (
                    Profile::Circle { major, minor },
                    0.0,
                    minor.min(minor + major),
                )
            }
        };
        match size > 0.0 {
            true => Ok((Self { profile, ..*self }, rise)),
            false => Err(Failure::NoOffsetDirection),
        }
    }
}
