//! The sheets of a surface: the parts between the places where it passes through its own axis.

use glam::DVec3;
use smallvec::{SmallVec, smallvec};

use super::equation::SurfaceEquation;
use super::sides::CLOSE;
use super::surface::{ParameterRange, Surface};
use crate::budget::{Budget, Result};
use crate::curves::Curve;
use crate::search;

impl Surface {
    /// The sheets that a face may lie on. A swept curve that is endless is cut off well past the
    /// box `around`, which holds the face's edges.
    pub(crate) fn sheets(
        &self,
        around: [DVec3; 2],
        tolerance: f64,
        budget: &Budget,
    ) -> Result<SmallVec<[Self; 2]>> {
        let tolerance = tolerance / self.placement.scale;
        let centre = self
            .placement
            .inverse()
            .point(around[0].midpoint(around[1]));
        let reach = centre.length() + around[0].distance(around[1]) / self.placement.scale;
        let mut whole = self.clone();
        match self.equation.basis() {
            SurfaceEquation::Rotational(rotational) => {
                let sheet = |(sheet, range): (super::rotational::Rotational, _)| Self {
                    equation: SurfaceEquation::Rotational(sheet),
                    ranges: [ParameterRange::ANGLE, range],
                    is_reversed: self.is_reversed != sheet.is_reversed(),
                    ..*self
                };
                let mut sheets: SmallVec<[Self; 2]> = rotational
                    .sheets(tolerance)
                    .into_iter()
                    .map(sheet)
                    .collect();
                // The standard has no such torus, and writers differ on the normal of its inner part.
                if let [_, inner] = &sheets[..]
                    && !rotational.is_straight()
                {
                    let natural = Self {
                        is_reversed: !inner.is_reversed,
                        ..inner.clone()
                    };
                    sheets.insert(1, natural);
                }
                Ok(sheets)
            }
            SurfaceEquation::Extrusion { curve, step } => {
                let along = step.normalize_or_zero();
                let distance = |point: DVec3| point.reject_from_normalized(along).length();
                cut_off(&mut whole.ranges[0], curve, |it| distance(it) > 2.0 * reach);
                Ok(smallvec![whole])
            }
            SurfaceEquation::Revolution { curve, .. } => {
                cut_off(&mut whole.ranges[1], curve, |it| it.length() > 2.0 * reach);
                whole.cut_at_axis(tolerance, budget)
            }
            _ => Ok(smallvec![whole]),
        }
    }

    fn cut_at_axis(self, tolerance: f64, budget: &Budget) -> Result<SmallVec<[Self; 2]>> {
        let range = self.ranges[1];
        let radius = |v: f64| self.local([0.0, v].into()).point.truncate().length();
        let samples = self.samples(1, range.ends, budget)?;
        budget.spend(samples.len() * self.cost())?;
        let radii: Vec<f64> = samples.iter().map(|&v| radius(v)).collect();
        let tolerance = tolerance.min(CLOSE * radii.iter().copied().fold(0.0, f64::max));

        let (mut cuts, last) = (Vec::<f64>::new(), samples.len() - 1);
        for index in 0..=last {
            let (before, after) = (index.saturating_sub(1), (index + 1).min(last));
            if radii[index] > radii[before] || (radii[index] >= radii[after] && index < last) {
                continue;
            }
            budget.spend(search::STEPS * self.cost())?;
            let (v, least) =
                search::lowest([samples[before], samples[after]], search::STEPS, radius);
            if (index == 0 || index == last) && radii[index] <= tolerance {
                cuts.push(samples[index]);
            } else if least <= tolerance {
                cuts.push(v);
            }
        }
        let mut stops: Vec<(f64, bool)> = cuts.iter().map(|&v| (v, true)).collect();
        match (cuts.first(), range.period()) {
            (None, _) => return Ok(smallvec![self]),
            (Some(first), Some(period)) => stops.push((first + period, true)),
            (Some(_), None) => {
                stops.insert(0, (range.ends[0], false));
                stops.push((range.ends[1], false));
            }
        }
        let pairs = stops.windows(2);
        let sheets = pairs.filter(|pair| pair[1].0 - pair[0].0 > 1e-9 * range.width());
        let sheet = |pair: &[(f64, bool)]| {
            let mut sheet = self.clone();
            sheet.ranges[1] = ParameterRange::open([pair[0].0, pair[1].0]);
            sheet.ranges[1].poles = [pair[0].1, pair[1].1];
            sheet
        };
        Ok(sheets.map(sheet).collect())
    }
}

/// Gives an endless range ends, at which the curve is far enough away.
fn cut_off(range: &mut ParameterRange, curve: &Curve, is_far: impl Fn(DVec3) -> bool) {
    for end in range.ends.iter_mut().filter(|end| end.is_infinite()) {
        let steps = std::iter::successors(Some(end.signum() * 1e-6), |it| Some(it * 1.5));
        let mut steps = steps.take(150);
        let is_leaving = |&at: &f64| {
            let [point, velocity] = curve.derivatives(at);
            is_far(point) && point.dot(velocity) * at > 0.0
        };
        *end = steps.find(is_leaving).unwrap_or(end.signum());
    }
}
