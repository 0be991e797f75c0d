//! B-spline curves.

use glam::{DVec3, DVec4};

use super::extraction::{bezier_points, push_tame};
use super::knots::Knots;
use super::piecewise::PiecewiseCurve;
use super::span::Reparametrisation;
use super::work::{Failure, Result, Work};

pub struct Spline {
    pub degree: i64,
    pub points: Vec<DVec3>,
    pub knots: Knots,
    pub weights: Option<Vec<f64>>,
}

/// Why the numbers of a [`Spline`] define no curve.
#[derive(Debug, PartialEq)]
pub enum SplineFault {
    Knots(String),
    Weights(String),
}

impl Spline {
    pub fn faults(&self) -> Vec<SplineFault> {
        let knots = self
            .knots
            .fault(self.degree, self.points.len())
            .map(SplineFault::Knots);
        let weights = self.weight_fault().map(SplineFault::Weights);
        knots.into_iter().chain(weights).collect()
    }

    /// Whether it defines a curve, in spite of any faults.
    pub fn is_usable(&self) -> bool {
        self.knots.are_usable(self.degree, self.points.len()) && self.weight_fault().is_none()
    }

    fn weight_fault(&self) -> Option<String> {
        let weights = self.weights.as_ref()?;
        let (given, needed) = (weights.len(), self.points.len());
        if given != needed {
            return Some(format!(
                "there are {given} weights for {needed} control points"
            ));
        }
        let index = weights.iter().position(|&weight| weight <= 0.0)?;
        let (number, weight) = (index + 1, weights[index]);
        Some(format!("weight {number} is {weight}; it must be positive"))
    }

    /// The curve, over the range in which its basis functions sum to 1.
    pub fn path(&self, work: &Work) -> Result<PiecewiseCurve> {
        if !self.is_usable() {
            return Err(Failure::NotFinite);
        }
        let (degree, knots) = (
            self.degree as usize,
            self.knots.vector(self.degree, self.points.len()),
        );
        let mut spans = Vec::new();
        for first in 0..self.points.len() - degree {
            let knots = &knots[first + 1..=first + 2 * degree];
            let (start, end) = (knots[degree - 1], knots[degree]);
            if start < end {
                work.spend(1 + degree.saturating_mul(degree) / 8)?;
                let origin = self.points[first];
                let points = bezier_points(self.homogeneous(first, degree), knots);
                push_tame(
                    origin,
                    points,
                    Reparametrisation::even(start, end - start),
                    work,
                    &mut spans,
                )?;
            }
        }
        PiecewiseCurve::new(spans, work)
    }

    /// The control points of one span, relative to the first of them.
    fn homogeneous(&self, first: usize, degree: usize) -> Vec<DVec4> {
        let weight = |index: usize| self.weights.as_ref().map_or(1.0, |weights| weights[index]);
        let heaviest = (first..=first + degree).map(weight).fold(0.0, f64::max);
        let relative = |index: usize| (self.points[index] - self.points[first]).extend(1.0);
        (first..=first + degree)
            .map(|index| weight(index) / heaviest * relative(index))
            .collect()
    }
}
