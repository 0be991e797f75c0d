//! Finds from its points where a B-spline surface closes or collapses. Its flags only inform.

use glam::{DVec2, DVec3};

use super::surface::Surface;

/// Two sides meet only if their gap is below this share of the surface's width between them.
/// Otherwise each narrow strip would be closed.
pub(super) const CLOSE: f64 = 1e-2;

const SAMPLES: u32 = 24;

impl Surface {
    pub(super) fn find_closures_and_poles(&mut self, tolerance: f64) {
        for axis in 0..2 {
            self.ranges[axis].is_periodic = false;
            let lines = [0.0, 0.3, 0.5, 1.0].map(|share| self.iso_line(axis, share));
            let [first, early, middle, last] = &lines;
            let gap =
                |a: &[DVec3], b: &[DVec3]| widest(a.iter().zip(b).map(|(a, b)| a.distance(*b)));
            let extent = |line: &[DVec3]| widest(line.iter().map(|it| it.distance(line[0])));
            let girth = extent(early).max(extent(middle));
            let width = gap(first, early).max(gap(first, middle));
            let poles = [first, last].map(|side| extent(side) <= tolerance.min(CLOSE * girth));
            self.ranges[axis].poles = poles;
            self.ranges[axis].is_periodic =
                poles == [false; 2] && gap(first, last) <= tolerance.min(CLOSE * width);
        }
    }

    /// Points at which one parameter has passed a share of its range.
    fn iso_line(&self, axis: usize, share: f64) -> Vec<DVec3> {
        let point = |index| {
            let mut uv = DVec2::splat(self.ranges[axis].at(share));
            uv[1 - axis] = self.ranges[1 - axis].at(f64::from(index) / f64::from(SAMPLES - 1));
            self.placement.scale * self.local(uv).point
        };
        (0..SAMPLES).map(point).collect()
    }
}

fn widest(distances: impl Iterator<Item = f64>) -> f64 {
    distances.fold(0.0, f64::max)
}
