//! Cuts a range of one parameter into pieces on which the surface is smooth and simple.

use std::borrow::Cow;
use std::f64::consts::FRAC_PI_4;

use super::equation::SurfaceEquation;
use super::surface::Surface;
use crate::budget::{Budget, Result};
use crate::curves::Failure;

impl Surface {
    /// The ends of a range, and between them each knot, corner and eighth of a turn, rising.
    pub(crate) fn joints(
        &self,
        axis: usize,
        [low, high]: [f64; 2],
        budget: &Budget,
    ) -> Result<Vec<f64>> {
        if !(high - low).is_finite() {
            return Err(Failure::NotFinite);
        }
        let mut joints = vec![low];
        let (own, period) = self.own_joints(axis, [low, high]);
        let shifts = match (period, own.first()) {
            (Some(period), Some(first)) => [low, high].map(|end| ((end - first) / period).floor()),
            _ => [0.0; 2],
        };
        let count = (shifts[1] - shifts[0] + 1.0) as usize;
        let made = if matches!(own, Cow::Owned(_)) {
            own.len() / 4
        } else {
            0
        };
        budget.spend(count.saturating_mul(own.len().min(16)).saturating_add(made))?;
        let slack = 1e-9 * (high - low);
        for shift in (0..count).map(|index| (shifts[0] + index as f64) * period.unwrap_or(0.0)) {
            let from = own.partition_point(|joint| joint + shift <= low + slack);
            let inside = own[from..].iter().map(|joint| joint + shift);
            let before = joints.len();
            joints.extend(inside.take_while(|&joint| joint < high - slack));
            budget.spend(joints.len() - before)?;
        }
        joints.push(high);
        joints.dedup_by(|next, last| *next - *last <= slack / 2.0 && *next != high);
        Ok(joints)
    }

    /// The joints, and enough values between them that no wave of the surface is missed.
    pub(crate) fn samples(
        &self,
        axis: usize,
        range: [f64; 2],
        budget: &Budget,
    ) -> Result<Vec<f64>> {
        let joints = self.joints(axis, range, budget)?;
        let parts = match self.equation.basis() {
            SurfaceEquation::Spline(net) if joints.len() <= 8 => 2 * net.degree(axis),
            SurfaceEquation::Spline(net) => net.degree(axis).div_ceil(2).max(2),
            SurfaceEquation::Extrusion { .. } if axis == 0 => 4,
            SurfaceEquation::Revolution { .. } if axis == 1 => 4,
            _ => 2,
        };
        budget.spend(joints.len() * parts)?;
        let between = joints.windows(2).flat_map(|pair| {
            (0..parts).map(|part| pair[0] + (pair[1] - pair[0]) * part as f64 / parts as f64)
        });
        Ok(between.chain([range[1]]).collect())
    }

    /// The joints of one period, and that period.
    fn own_joints(&self, axis: usize, range: [f64; 2]) -> (Cow<'_, [f64]>, Option<f64>) {
        let period = self.ranges[axis].period();
        match (self.equation.basis(), axis) {
            (SurfaceEquation::Spline(net), _) => (net.breaks(axis).into(), period),
            (SurfaceEquation::Extrusion { curve, .. }, 0) => (curve.joints(range).into(), period),
            (SurfaceEquation::Revolution { curve, is_closed }, 1) => {
                let domain = curve
                    .path()
                    .filter(|_| *is_closed)
                    .map(|path| path.domain());
                (
                    curve.joints(range).into(),
                    domain.map(|[low, high]| high - low),
                )
            }
            (SurfaceEquation::Plane, _) => ((&[]).into(), None),
            (_, 1) if self.is_developable() => ((&[]).into(), None),
            _ => ((&[0.0]).into(), Some(FRAC_PI_4)),
        }
    }
}
