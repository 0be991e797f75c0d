//! Tells a full turn of a closed curve from a short stretch, where both fit two parameter values.

use super::cut::PARAMETER_SLACK;
use super::piecewise::PiecewiseCurve;
use super::smooth::Equation;

/// The share of a period that is lost in arithmetic.
const NOISE: f64 = 1e-14;

/// The share of a period by which a coarse 2π or degree may pass it.
const COARSE: f64 = 1e-2;

/// What two parameter values leave of a curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Turn {
    /// What lies between them.
    Part,
    /// All of it.
    Full,
    /// All of it, since a rounded 2π or degree explains the gap between them.
    LikelyFull,
    /// Only the little by which they are more than a period apart.
    Overrun,
}

impl PiecewiseCurve {
    /// What is left on the way from one value to the other, in the curve's own direction.
    pub fn turn(&self, from: f64, to: f64, tolerance: f64) -> Turn {
        let [low, high] = self.domain();
        let period = high - low;
        if !self.is_closed(tolerance) || (to - from).abs() <= period / 2.0 {
            return Turn::Part;
        }
        let sweep = (to - from).rem_euclid(period);
        let at = |share: f64| self.point(self.place(self.wrapped(from + share * sweep, tolerance)));
        let stays = |share| at(share).distance(at(0.0)) <= tolerance;
        let is_exact = sweep.min(period - sweep) <= NOISE * period;
        let is_rounded = sweep <= PARAMETER_SLACK * period;
        let is_angle = matches!(self.spans[0].form.equation, Equation::Ellipse(..));
        let crosses_seam = low < to && from < high;
        let ends_meet = sweep < period / 2.0 && [0.25, 0.5, 0.75, 1.0].into_iter().all(stays);
        if is_exact || ends_meet || (from < to && is_rounded) {
            Turn::Full
        } else if from < to && sweep <= COARSE * period {
            Turn::Overrun
        } else if is_rounded && is_angle && !crosses_seam {
            Turn::LikelyFull
        } else {
            Turn::Part
        }
    }
}
