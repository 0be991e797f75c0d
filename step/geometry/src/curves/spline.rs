//! B-splines: their knots and weights, given or implied.

use std::iter::repeat_n;

use glam::{DVec3, DVec4};

use super::extraction::{bezier_points, push_tame};
use super::piecewise::PiecewiseCurve;
use super::span::Reparametrisation;
use super::work::{Failure, Result, Work};

pub struct Spline {
    pub degree: i64,
    pub points: Vec<DVec3>,
    pub knots: Knots,
    pub weights: Option<Vec<f64>>,
}

pub enum Knots {
    Listed {
        multiplicities: Vec<i64>,
        values: Vec<f64>,
    },
    /// Single knots, 1 apart, from minus the degree.
    Uniform,
    /// Knots 1 apart from 0; the curve reaches its first and last control points.
    QuasiUniform,
    /// Bézier segments, each over a range of 1, from 0.
    Bezier,
}

/// Why the numbers of a [`Spline`] define no curve.
#[derive(Debug, PartialEq)]
pub enum SplineFault {
    Knots(String),
    Weights(String),
}

impl Spline {
    pub fn faults(&self) -> Vec<SplineFault> {
        let knots = self.knot_fault().map(SplineFault::Knots);
        let weights = self.weight_fault().map(SplineFault::Weights);
        knots.into_iter().chain(weights).collect()
    }

    fn knot_fault(&self) -> Option<String> {
        let (degree, count) = (self.degree, self.points.len() as i64);
        if degree < 1 {
            return Some(format!("the degree is {degree}; it must be at least 1"));
        }
        if count <= degree {
            return Some(format!(
                "degree {degree} needs more than {degree} control points, and there are {count}"
            ));
        }
        match &self.knots {
            Knots::Listed {
                multiplicities,
                values,
            } => listed_fault(degree, count, multiplicities, values).or_else(|| {
                let knots = self.knot_vector();
                (knots[degree as usize] >= knots[count as usize])
                    .then(|| "the knots leave the curve no range of parameters".to_owned())
            }),
            Knots::Bezier if (count - 1) % degree != 0 => Some(format!(
                "{count} control points make no whole number of Bézier segments of degree {degree}"
            )),
            _ => None,
        }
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

    /// Each knot, as often as its multiplicity says.
    fn knot_vector(&self) -> Vec<f64> {
        let (degree, count) = (self.degree, self.points.len() as i64);
        let default =
            |knot: &dyn Fn(i64) -> i64| (-degree..=count).map(|i| knot(i) as f64).collect();
        match &self.knots {
            Knots::Listed {
                multiplicities,
                values,
            } => {
                let repeated = |(&value, &times)| repeat_n(value, times as usize);
                values
                    .iter()
                    .zip(multiplicities)
                    .flat_map(repeated)
                    .collect()
            }
            Knots::Uniform => default(&|i| i),
            Knots::QuasiUniform => default(&|i| i.clamp(0, count - degree)),
            Knots::Bezier => default(&|i| (i.clamp(0, count - 1) + degree - 1) / degree),
        }
    }

    /// The curve, over the range in which its basis functions sum to 1.
    pub fn path(&self, work: &Work) -> Result<PiecewiseCurve> {
        if !self.faults().is_empty() {
            return Err(Failure::NotFinite);
        }
        let (degree, knots) = (self.degree as usize, self.knot_vector());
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

fn listed_fault(degree: i64, count: i64, multiplicities: &[i64], values: &[f64]) -> Option<String> {
    let (given, distinct) = (multiplicities.len(), values.len());
    if given != distinct {
        return Some(format!(
            "there are {given} multiplicities for {distinct} knots"
        ));
    }
    for (index, &times) in multiplicities.iter().enumerate() {
        let number = index + 1;
        let most = degree + i64::from(index == 0 || number == distinct);
        if !(1..=most).contains(&times) {
            return Some(format!(
                "knot {number} has multiplicity {times}; it must be from 1 to {most}"
            ));
        }
        if index > 0 && values[index] <= values[index - 1] {
            let (value, before) = (values[index], values[index - 1]);
            return Some(format!(
                "knot {number} is {value}; it must be above {before}"
            ));
        }
    }
    let (sum, needed) = (multiplicities.iter().sum::<i64>(), count + degree + 1);
    (sum != needed).then(|| {
        format!(
            "the multiplicities add up to {sum}; degree {degree} with {count} control points needs {needed}"
        )
    })
}
