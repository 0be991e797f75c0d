//! One rational Bézier segment.

use std::sync::Arc;

use glam::{DMat3, DVec3, DVec4};
use smallvec::SmallVec;

use super::smooth::Series;

/// A curve over 0 ≤ u ≤ 1, by two or more homogeneous control points (w·P, w).
#[derive(Clone, Debug)]
pub(super) struct Bezier {
    points: Arc<[DVec4]>,
    size: f64,
}

impl Bezier {
    pub fn new(points: Arc<[DVec4]>) -> Self {
        let reach = |point: &DVec4| point.project().length();
        let size = points.iter().map(reach).sum::<f64>() / points.len() as f64;
        Self { points, size }
    }

    pub fn degree(&self) -> usize {
        self.points.len() - 1
    }

    pub fn size(&self) -> f64 {
        self.size
    }

    pub fn transformed(&self, matrix: &DMat3) -> Self {
        let map = |point: &DVec4| (matrix * point.truncate()).extend(point.w);
        Self::new(self.points.iter().map(map).collect())
    }

    /// The point and the velocity at `u`.
    pub fn at(&self, u: f64) -> (DVec3, DVec3) {
        let blend = |a: DVec4, b: DVec4| (1.0 - u) * a + u * b;
        let quadratic = |a, b, c| blend(blend(a, b), blend(b, c));
        let (value, slope) = match self.points[..] {
            [a, b, c] => (quadratic(a, b, c), 2.0 * blend(b - a, c - b)),
            [a, b, c, d] => (
                blend(quadratic(a, b, c), quadratic(b, c, d)),
                3.0 * quadratic(b - a, c - b, d - c),
            ),
            _ => {
                let series = self.series(u, 2);
                return (series[0], series[1]);
            }
        };
        let point = value.project();
        (point, (slope.truncate() - slope.w * point) / value.w)
    }

    /// The first `terms` Taylor coefficients at `u`: those of the numerator over those of the weight.
    pub fn series(&self, u: f64, terms: usize) -> Series {
        let mut differences: SmallVec<[DVec4; 8]> = SmallVec::from_slice(&self.points);
        let mut weights: SmallVec<[f64; 4]> = SmallVec::new();
        let mut series = Series::new();
        let mut binomial = 1.0;
        for k in 0..terms {
            let homogeneous = binomial * bernstein(&differences, u);
            weights.push(homogeneous.w);
            let known = (1..=k).map(|j| weights[j] * series[k - j]);
            let term = known.fold(homogeneous.truncate(), |rest, part| rest - part) / weights[0];
            series.push(term);

            for index in 1..differences.len() {
                differences[index - 1] = differences[index] - differences[index - 1];
            }
            differences.pop();
            binomial *= differences.len() as f64 / (k + 1) as f64;
        }
        series
    }
}

/// A Bernstein polynomial as a running weighted mean: linear in the degree, and it cannot overflow.
fn bernstein(coefficients: &[DVec4], u: f64) -> DVec4 {
    let Some((&first, rest)) = coefficients.split_first() else {
        return DVec4::ZERO;
    };
    let (mut mean, mut share) = (first, 1.0);
    for (index, &coefficient) in rest.iter().enumerate() {
        let new = share * u * (rest.len() - index) as f64;
        let old = (1.0 - u) * (index + 1) as f64;
        let whole = new + old;
        share = new / whole;
        mean = old / whole * mean + share * coefficient;
    }
    mean
}

/// The control points of the two halves, by de Casteljau's construction.
pub(super) fn halves(mut points: Vec<DVec4>) -> [Vec<DVec4>; 2] {
    let mut first = Vec::with_capacity(points.len());
    for live in (0..points.len()).rev() {
        first.push(points[0]);
        for index in 0..live {
            points[index] = (points[index] + points[index + 1]) / 2.0;
        }
    }
    [first, points]
}
