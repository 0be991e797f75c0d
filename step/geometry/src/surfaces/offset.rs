//! Offset surfaces: S(u, v) + distance·N.

use std::sync::Arc;

use glam::{DVec2, DVec3};

use super::equation::SurfaceEquation;
use super::surface::{Surface, SurfacePoint};
use crate::curves::Failure;

/// The offset of a swept surface or a B-spline, along σu × σv.
#[derive(Debug)]
pub(super) struct Offset {
    pub basis: SurfaceEquation,
    distance: f64,
}

impl Offset {
    /// `inside` gives parameters close by, for a place where the basis has no normal.
    pub fn at(&self, uv: DVec2, inside: impl FnOnce() -> DVec2) -> SurfacePoint {
        let (at, inside) = (self.basis.at(uv), inside());
        let near = if inside == uv {
            at
        } else {
            self.basis.at(inside)
        };
        let is_pole = at.du.cross(at.dv).length() < 0.5 * near.du.cross(near.dv).length();
        let (uv, frame) = if is_pole { (inside, near) } else { (uv, at) };

        let [uu, mixed, vv] = self.basis.second_derivatives(uv);
        let (normal, size) = frame.du.cross(frame.dv).normalize_and_length();
        let turning = |change: DVec3| match size > 0.0 {
            true => change.reject_from_normalized(normal) * (self.distance / size),
            false => DVec3::ZERO,
        };
        SurfacePoint {
            point: at.point + self.distance * normal,
            du: at.du + turning(uu.cross(frame.dv) + frame.du.cross(mixed)),
            dv: at.dv + turning(mixed.cross(frame.dv) + frame.du.cross(vv)),
        }
    }
}

impl Surface {
    /// The offset along the standard's normal, with the same parameters. Offsets of offsets merge,
    /// so their number has no limit. It fails where a radius would shrink to nothing.
    pub fn offset(&self, distance: f64, tolerance: f64) -> Result<Self, Failure> {
        let sign = |is_negative: bool| if is_negative { -1.0 } else { 1.0 };
        let distance =
            distance * sign(self.is_reversed != self.placement.mirrors()) / self.placement.scale;
        let mut offset = self.clone();
        let (basis, distance) = match &self.equation {
            SurfaceEquation::Plane => {
                offset.placement.origin = self.placement.point(distance * DVec3::Z);
                return Ok(offset);
            }
            SurfaceEquation::Rotational(rotational) => {
                let (moved, rise) = rotational.offset(distance)?;
                offset.equation = SurfaceEquation::Rotational(moved);
                offset.placement.origin = self.placement.point(rise * DVec3::Z);
                return Ok(offset);
            }
            SurfaceEquation::Offset(inner) => {
                // An offset past a centre of curvature has turned its normal round.
                let middle =
                    |axis: usize| Some(self.ranges[axis].at(0.4)).filter(|it| it.is_finite());
                let uv = DVec2::from_array([0, 1].map(|axis| middle(axis).unwrap_or(0.4)));
                let [own, under] =
                    [self.local(uv), inner.basis.at(uv)].map(|at| at.du.cross(at.dv));
                (
                    &inner.basis,
                    inner.distance + distance * sign(own.dot(under) < 0.0),
                )
            }
            basis => (basis, distance),
        };
        let basis = basis.clone();
        offset.equation = SurfaceEquation::Offset(Arc::new(Offset { basis, distance }));
        if matches!(self.equation.basis(), SurfaceEquation::Spline(_)) {
            offset.find_closures_and_poles(tolerance);
        }
        Ok(offset)
    }
}
