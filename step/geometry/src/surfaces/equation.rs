//! The function from parameters to points, in a surface's own axes.

use std::sync::Arc;

use glam::{DMat3, DVec2, DVec3};

use super::offset::Offset;
use super::rotational::Rotational;
use super::spline::ControlNet;
use super::surface::SurfacePoint;
use crate::curves::Curve;

#[derive(Clone, Debug)]
pub(super) enum SurfaceEquation {
    /// (u, v, 0)
    Plane,
    Rotational(Rotational),
    /// curve(u) + v·step
    Extrusion {
        curve: Arc<Curve>,
        step: DVec3,
    },
    /// curve(v), turned by u about the z axis.
    Revolution {
        curve: Arc<Curve>,
        is_closed: bool,
    },
    Spline(Arc<ControlNet>),
    Offset(Arc<Offset>),
}

impl SurfaceEquation {
    pub fn at(&self, uv: DVec2) -> SurfacePoint {
        let [point, du, dv] = match self {
            Self::Plane => [uv.extend(0.0), DVec3::X, DVec3::Y],
            Self::Rotational(rotational) => return rotational.at(uv),
            Self::Extrusion { curve, step } => {
                let [point, tangent] = curve.derivatives(uv.x);
                [point + uv.y * *step, tangent, *step]
            }
            Self::Revolution { curve, is_closed } => {
                let turn = DMat3::from_rotation_z(uv.x);
                let own = curve.derivatives(on_profile(curve, *is_closed, uv.y));
                let [point, tangent] = own.map(|vector| turn * vector);
                [point, DVec3::Z.cross(point), tangent]
            }
            Self::Spline(net) => return net.at(uv),
            Self::Offset(offset) => return offset.at(uv, || uv),
        };
        SurfacePoint { point, du, dv }
    }

    /// σuu, σuv and σvv. Only an offset needs them, and those of the other kinds have closed forms.
    pub fn second_derivatives(&self, uv: DVec2) -> [DVec3; 3] {
        match self {
            Self::Extrusion { curve, .. } => [curve.acceleration(uv.x), DVec3::ZERO, DVec3::ZERO],
            Self::Revolution { curve, is_closed } => {
                let at = self.at(uv);
                let bend = curve.acceleration(on_profile(curve, *is_closed, uv.y));
                let turn = DMat3::from_rotation_z(uv.x);
                [DVec3::Z.cross(at.du), DVec3::Z.cross(at.dv), turn * bend]
            }
            Self::Spline(net) => net.second_derivatives(uv),
            Self::Plane | Self::Rotational(_) | Self::Offset(_) => [DVec3::NAN; 3],
        }
    }

    /// The equation under an offset, or else this one.
    pub fn basis(&self) -> &Self {
        match self {
            Self::Offset(offset) => &offset.basis,
            other => other,
        }
    }

    pub fn is_developable(&self) -> bool {
        match self.basis() {
            Self::Plane | Self::Extrusion { .. } => true,
            Self::Rotational(rotational) => rotational.is_straight(),
            _ => false,
        }
    }

    pub fn cost(&self) -> usize {
        match self {
            Self::Plane | Self::Rotational(_) => 1,
            Self::Extrusion { curve, .. } | Self::Revolution { curve, .. } => 1 + curve.cost(),
            Self::Spline(net) => net.cost(),
            Self::Offset(offset) => 3 * offset.basis.cost(),
        }
    }
}

/// A sheet of a closed profile may run past the end of the curve's range.
fn on_profile(curve: &Curve, is_closed: bool, v: f64) -> f64 {
    match curve.path().map(|path| path.domain()) {
        Some([low, high]) if is_closed && !(low..=high).contains(&v) => {
            low + (v - low).rem_euclid(high - low)
        }
        _ => v,
    }
}
