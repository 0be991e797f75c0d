//! Working coordinates, in which a solid is about one unit large and near the origin.

use glam::DVec3;

use super::shell::Shell;

/// A shift and a scale by a power of two. Neither rounds, so a small part far from the origin
/// keeps every digit, and no product of coordinates overflows.
#[derive(Clone, Copy, Debug)]
pub(super) struct WorkingFrame {
    pub origin: DVec3,
    /// The length of a working unit in the file's units.
    pub unit: f64,
    /// The largest of the file's coordinates.
    magnitude: f64,
}

/// How far rounding may have moved points whose coordinates are up to `magnitude`.
pub(super) fn rounding(magnitude: f64) -> f64 {
    4.0 * f64::EPSILON * magnitude
}

/// The least tolerance, in working units: well above the error of our own arithmetic.
const FINEST: f64 = 1e-13;

impl WorkingFrame {
    /// The frame for points between `low` and `high`.
    pub fn around([low, high]: [DVec3; 2]) -> Self {
        // The difference of two numbers within a factor of two of each other is exact.
        let origin = DVec3::from_array(std::array::from_fn(|axis| {
            let (low, high) = (low[axis], high[axis]);
            let close = (low > 0.0 && high <= 2.0 * low) || (high < 0.0 && low >= 2.0 * high);
            if close { low } else { 0.0 }
        }));
        let reach = (low - origin).abs().max((high - origin).abs());
        let exponent = reach.max_element().log2().ceil().clamp(-1000.0, 1022.0);
        Self {
            origin,
            unit: 2f64.powi(exponent as i32),
            magnitude: low.abs().max(high.abs()).max_element(),
        }
    }

    /// Changes a shell to working coordinates.
    pub fn bring_in(&self, shell: &mut Shell) {
        let scale = self.unit.recip();
        let locations = shell
            .planes
            .iter_mut()
            .flatten()
            .map(|plane| &mut plane.point);
        let points = shell.points.iter_mut().chain(locations);
        points.for_each(|point| *point = (*point - self.origin) * scale);
    }

    pub fn original(&self, point: DVec3) -> DVec3 {
        point * self.unit + self.origin
    }

    /// The distance, in working units, within which two points are the same.
    pub fn tolerance(&self, uncertainty: f64) -> f64 {
        let tolerance = uncertainty.max(rounding(self.magnitude)) / self.unit;
        tolerance.clamp(FINEST, 8.0)
    }
}
