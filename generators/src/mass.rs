//! Amounts with a centroid, and boxes.

use std::iter::Sum;
use std::ops::{Add, Mul};

use glam::DVec3;
use serde_json::{Value, json};

use crate::case_builder::numbers;
use crate::frame::Frame;

/// A length, an area or a volume, with its first moment.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Mass {
    pub amount: f64,
    moment: DVec3,
}

impl Mass {
    pub(crate) fn new(amount: f64, centroid: DVec3) -> Self {
        Self {
            amount,
            moment: centroid * amount,
        }
    }

    pub(crate) fn centroid(&self) -> DVec3 {
        self.moment / self.amount
    }

    /// `dimension` is 1 for a length, 2 for an area and 3 for a volume.
    pub(crate) fn placed(&self, frame: &Frame, dimension: i32) -> Self {
        Self::new(
            self.amount * frame.scale.powi(dimension),
            frame.point(self.centroid()),
        )
    }
}

impl Add for Mass {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            amount: self.amount + other.amount,
            moment: self.moment + other.moment,
        }
    }
}

impl Mul<f64> for Mass {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self {
            amount: self.amount * factor,
            moment: self.moment * factor,
        }
    }
}

impl Sum for Mass {
    fn sum<I: Iterator<Item = Self>>(masses: I) -> Self {
        masses.fold(Self::default(), Add::add)
    }
}

/// The lowest and the highest corner of the box around some points.
pub(crate) fn bounds(points: impl IntoIterator<Item = DVec3>) -> Value {
    let grow = |[low, high]: [DVec3; 2], point| [low.min(point), high.max(point)];
    json!(
        points
            .into_iter()
            .fold([DVec3::INFINITY, DVec3::NEG_INFINITY], grow)
            .map(numbers)
    )
}
