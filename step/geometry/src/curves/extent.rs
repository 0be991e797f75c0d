//! Tight bounds.

use std::f64::consts::TAU;

use glam::{DAffine3, DVec3};

use super::chord_segment::{self, GENTLE};
use super::piecewise::PiecewiseCurve;
use super::smooth::{Equation, Sample};
use super::span::Span;
use super::work::{Result, Work};

impl PiecewiseCurve {
    /// Widens a box, given by its lowest and highest corner, to hold the image of this curve.
    pub fn widen(&self, bounds: &mut [DVec3; 2], transform: &DAffine3, work: &Work) -> Result<()> {
        let rows = transform.matrix3.transpose();
        for span in self.spans.iter() {
            work.spend(span.form.equation.cost())?;
            let origin = transform.transform_point3(span.form.origin);
            let mut include = |point: DVec3| {
                let point = origin + transform.matrix3 * point;
                *bounds = [bounds[0].min(point), bounds[1].max(point)];
            };
            span.range
                .iter()
                .for_each(|&u| include(span.form.at(u).point));
            if matches!(span.form.equation, Equation::Line(_)) {
                continue;
            }
            let nodes = span.nodes(work)?;
            nodes.iter().for_each(|node| include(node.point));
            for axis in 0..3 {
                let row = rows.col(axis);
                let high = span.summit(&nodes, row, bounds[1][axis] - origin[axis], work)?;
                let low = span.summit(&nodes, -row, origin[axis] - bounds[0][axis], work)?;
                if let Some(high) = high {
                    bounds[1][axis] = origin[axis] + high;
                }
                if let Some(low) = low {
                    bounds[0][axis] = origin[axis] - low;
                }
            }
        }
        Ok(())
    }
}

impl Span {
    /// Samples between which a cubic describes the span well. An ellipse needs none.
    fn nodes(&self, work: &Work) -> Result<Vec<Sample>> {
        if matches!(self.form.equation, Equation::Ellipse(..)) {
            return Ok(Vec::new());
        }
        let mut segments = Vec::new();
        chord_segment::cover(&self.form, 0, self.range, GENTLE / 2.0, work, &mut segments)?;
        let ends = segments.iter().map(|segment| segment.range[1]);
        let parameters = std::iter::once(self.range[0]).chain(ends);
        Ok(parameters.map(|u| self.form.at(u)).collect())
    }

    /// The greatest `up`·point between the ends of the span, if that is above `known`.
    fn summit(&self, nodes: &[Sample], up: DVec3, known: f64, work: &Work) -> Result<Option<f64>> {
        if let Equation::Ellipse(x, y) = self.form.equation {
            let (x, y) = (up.dot(x), up.dot(y));
            let [from, to] = self.range;
            let passes = || (y.atan2(x) - from.min(to)).rem_euclid(TAU) <= (to - from).abs();
            return Ok(Some(x.hypot(y)).filter(|&height| height > known && passes()));
        }
        let mut best = known;
        for pair in nodes.windows(2) {
            self.climb(pair[0], pair[1], up, &mut best, work)?;
        }
        Ok((best > known).then_some(best))
    }

    /// Halves an interval while the tangents at its ends promise more than `best`.
    fn climb(
        &self,
        from: Sample,
        to: Sample,
        up: DVec3,
        best: &mut f64,
        work: &Work,
    ) -> Result<()> {
        let magnitude = from.point.length().max(self.form.equation.size());
        let noise = 1e-14 * up.length() * magnitude;
        let mut pending: smallvec::SmallVec<[_; 8]> = smallvec::smallvec![(from, to)];
        while let Some((from, to)) = pending.pop() {
            let half = (to.u - from.u) / 2.0;
            let ahead = up.dot(from.point + half * from.velocity);
            let behind = up.dot(to.point - half * to.velocity);
            if ahead.max(behind) > *best + noise && half.abs() > 1e-14 * from.u.abs().max(1.0) {
                work.spend(self.form.equation.cost())?;
                let middle = self.form.at(from.u + half);
                *best = best.max(up.dot(middle.point));
                let mut halves = [(from, middle), (middle, to)];
                if up.dot(half * middle.velocity) < 0.0 {
                    halves.reverse();
                }
                pending.extend(halves);
            }
        }
        Ok(())
    }
}
