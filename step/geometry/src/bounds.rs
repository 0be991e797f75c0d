//! Axis-aligned boxes.

use glam::DVec3;

/// The lowest and highest corner of the box around the points.
pub fn bounds(points: impl IntoIterator<Item = DVec3>) -> Option<[DVec3; 2]> {
    let mut points = points.into_iter();
    let first = points.next()?;
    Some(points.fold([first; 2], |[low, high], point| {
        [low.min(point), high.max(point)]
    }))
}
