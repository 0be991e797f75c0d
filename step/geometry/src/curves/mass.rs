//! Length and centroid.

use std::sync::LazyLock;

use glam::{DVec3, DVec4};

use super::piecewise::PiecewiseCurve;
use super::smooth::Equation;
use super::span::Span;
use super::work::{Failure, Result, Work};

/// The error allowed in each interval of an integral, as a share of the span's length.
const ACCURACY: f64 = 1e-13;

const NODES: usize = 12;

/// The nodes include both ends, so a cusp cannot hide between
/// an end and the first node.
static RULE: LazyLock<[(f64, f64); NODES]> = LazyLock::new(crate::quadrature::lobatto);

/// A length and its centroid.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Mass {
    pub length: f64,
    pub centroid: DVec3,
}

impl std::iter::Sum for Mass {
    /// Moments are taken about the first centroid, so they stay small far from the origin.
    fn sum<I: Iterator<Item = Self>>(masses: I) -> Self {
        let mut masses = masses.peekable();
        let origin = masses.peek().map_or(DVec3::ZERO, |first| first.centroid);
        let moment = |mass: Self| mass.length * (mass.centroid - origin).extend(1.0);
        Self::about(origin, masses.map(moment).sum())
    }
}

impl Mass {
    /// From the first moment about `origin`, extended by the length.
    fn about(origin: DVec3, moment: DVec4) -> Self {
        let shift = if moment.w > 0.0 {
            moment.project()
        } else {
            DVec3::ZERO
        };
        Self {
            length: moment.w,
            centroid: origin + shift,
        }
    }
}

impl PiecewiseCurve {
    pub fn mass(&self, work: &Work) -> Result<Mass> {
        let mass: Mass = self
            .spans
            .iter()
            .map(|span| span.mass(work))
            .sum::<Result<_>>()?;
        let is_finite = mass.length.is_finite() && mass.centroid.is_finite();
        is_finite.then_some(mass).ok_or(Failure::NotFinite)
    }
}

impl Span {
    fn mass(&self, work: &Work) -> Result<Mass> {
        let [from, to] = self.range;
        let half = (to - from).abs() / 2.0;
        let middle = self.form.at(from.midpoint(to));
        let shrink = match self.form.equation {
            _ if half == 0.0 => 1.0,
            Equation::Line(_) => 1.0,
            _ if self.form.equation.radius().is_some() => half.sin() / half,
            _ => {
                let moment = self.integrate(middle.point, work)?;
                return Ok(Mass::about(self.form.origin + middle.point, moment));
            }
        };
        Ok(Mass {
            length: 2.0 * half * middle.velocity.length(),
            centroid: self.form.origin + shrink * middle.point,
        })
    }

    /// The first moment about a point of the form, extended by the length.
    fn integrate(&self, about: DVec3, work: &Work) -> Result<DVec4> {
        let equation = &self.form.equation;
        let rule = |from: f64, to: f64| {
            work.spend(NODES * equation.cost())?;
            let term = |&(x, weight): &(f64, f64)| {
                let sample = equation.at(from * (1.0 - x) + to * x);
                weight * sample.velocity.length() * (sample.point - about).extend(1.0)
            };
            Ok((
                from,
                to,
                RULE.iter().map(term).sum::<DVec4>() * (to - from).abs(),
            ))
        };
        let [from, to] = self.range;
        let parts = equation.waves(to - from).div_ceil(3);
        let node = |index: usize| match index == parts {
            true => to,
            false => from + (to - from) * index as f64 / parts as f64,
        };
        let first = (0..parts).map(|index| rule(node(index), node(index + 1)));
        let mut pending = first.collect::<Result<Vec<_>>>()?;

        // The chords between the nodes bound the length from below, where a spike of speed that a
        // node happens to hit could make the first sums far too large.
        let chord = |index| equation.at(node(index)).point.distance(about);
        let estimate: f64 = pending.iter().map(|interval| interval.2.w).sum();
        let length = estimate.min(64.0 * (0..=parts).map(chord).fold(equation.size(), f64::max));
        let noise = 4.0 * f64::EPSILON * equation.size() * (to - from).abs().min(1.0);
        let allowed = (ACCURACY * length).max(noise);
        let reach = length.max(1e-2 * (about.length() + equation.size()));

        let mut total = DVec4::ZERO;
        while let Some((from, to, whole)) = pending.pop() {
            let middle = from.midpoint(to);
            let halves = [rule(from, middle)?, rule(middle, to)?];
            let sum = halves[0].2 + halves[1].2;
            let error = (sum - whole).abs();
            let is_rough = error.w > allowed || error.truncate().max_element() > allowed * reach;
            if is_rough && (to - from).abs() > 4.0 * f64::EPSILON * middle.abs().max(1e-3) {
                pending.extend(halves);
            } else {
                total += sum;
            }
        }
        Ok(total)
    }
}
