//! A motion that keeps shapes: it turns, mirrors, scales evenly and shifts.

use std::ops::Mul;

use glam::{DMat3, DVec3};

/// Takes `p` to `origin + scale * axes * p`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Similarity {
    /// Orthonormal, and left-handed for a mirror.
    pub axes: DMat3,
    /// Positive.
    pub scale: f64,
    pub origin: DVec3,
}

impl Similarity {
    pub const fn new(axes: DMat3, scale: f64, origin: DVec3) -> Self {
        Self {
            axes,
            scale,
            origin,
        }
    }

    pub const fn scaling(scale: f64) -> Self {
        Self::new(DMat3::IDENTITY, scale, DVec3::ZERO)
    }

    pub fn point(&self, point: DVec3) -> DVec3 {
        self.origin + self.axes * point * self.scale
    }

    /// Moves a direction or an outward normal, and keeps its length.
    pub fn direction(&self, direction: DVec3) -> DVec3 {
        self.axes * direction
    }

    pub fn mirrors(&self) -> bool {
        self.axes.determinant() < 0.0
    }

    pub fn inverse(&self) -> Self {
        let axes = self.axes.transpose();
        Self::new(axes, self.scale.recip(), -(axes * self.origin) / self.scale)
    }
}

/// `outer * inner` applies `inner` first.
impl Mul for Similarity {
    type Output = Self;

    fn mul(self, inner: Self) -> Self {
        let origin = self.point(inner.origin);
        Self::new(self.axes * inner.axes, self.scale * inner.scale, origin)
    }
}
