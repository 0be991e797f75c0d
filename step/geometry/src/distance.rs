//! Distances between points and segments.

use glam::DVec3;

pub(crate) type Segment = [DVec3; 2];

/// The closest approach of two things.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Gap {
    pub distance: f64,
    /// The point of the first thing that is closest.
    pub near: DVec3,
}

impl Gap {
    /// Two things that both pass through `near`.
    pub fn none(near: DVec3) -> Self {
        Self {
            distance: 0.0,
            near,
        }
    }

    pub fn within(self, tolerance: f64) -> Option<Self> {
        (self.distance <= tolerance).then_some(self)
    }

    pub fn least(self, other: Self) -> Self {
        if other.distance < self.distance {
            other
        } else {
            self
        }
    }
}

/// How far along a segment its nearest point to `point` lies, from 0 to 1.
#[inline]
pub(crate) fn fraction_along([start, end]: Segment, point: DVec3) -> f64 {
    let along = end - start;
    unit_interval((point - start).dot(along) / along.length_squared())
}

pub(crate) fn point_to_segment(point: DVec3, [start, end]: Segment) -> Gap {
    let (along, offset) = (end - start, point - start);
    let share = fraction_along([start, end], point);
    Gap {
        distance: (offset - along * share).length(),
        near: point,
    }
}

/// Every candidate is a distance between two real points of the segments, so rounding cannot make
/// segments touch, however nearly parallel they are.
pub(crate) fn segment_to_segment(first: Segment, second: Segment) -> Gap {
    let (along, other) = (first[1] - first[0], second[1] - second[0]);
    let normal = along.cross(other);
    let share = (second[0] - first[0]).cross(other).dot(normal) / normal.length_squared();
    point_to_segment(first[0] + along * unit_interval(share), second)
        .least(point_to_segment(first[0], second))
        .least(point_to_segment(first[1], second))
        .least(point_to_segment(second[0], first))
        .least(point_to_segment(second[1], first))
}

/// Clamps to 0..=1. The quotient 0/0 of a degenerate case becomes 0.
pub(crate) fn unit_interval(share: f64) -> f64 {
    if share > 0.0 { share.min(1.0) } else { 0.0 }
}

/// The point with the highest score, and that score. `points` is not empty.
pub(crate) fn highest(points: &[DVec3], score: impl Fn(DVec3) -> f64) -> (DVec3, f64) {
    let mut best = (points[0], score(points[0]));
    for &point in &points[1..] {
        let score = score(point);
        if score > best.1 {
            best = (point, score);
        }
    }
    best
}

/// The triangle that spans some points: two far apart, and the one farthest from their line.
pub(crate) struct SpanningTriangle {
    pub start: DVec3,
    /// From `start` to the far end.
    pub along: DVec3,
    /// Perpendicular to the triangle, and twice as long as its area.
    pub normal: DVec3,
}

impl SpanningTriangle {
    /// `points` is not empty.
    pub fn of(points: &[DVec3]) -> Self {
        let (start, _) = highest(points, |point| point.distance_squared(points[0]));
        let (end, _) = highest(points, |point| point.distance_squared(start));
        let along = end - start;
        let (apex, _) = highest(points, |point| along.cross(point - start).length_squared());
        Self {
            start,
            along,
            normal: along.cross(apex - start),
        }
    }

    /// The greatest distance of a point from the line.
    pub fn width(&self) -> f64 {
        let width = (self.normal.length_squared() / self.along.length_squared()).sqrt();
        if width.is_nan() { 0.0 } else { width }
    }
}

/// The edges of a loop, which is not empty.
pub(crate) fn edges(ring: &[DVec3]) -> impl Iterator<Item = Segment> {
    let next = |corner: usize| {
        if corner + 1 < ring.len() {
            corner + 1
        } else {
            0
        }
    };
    (0..ring.len()).map(move |corner| [ring[corner], ring[next(corner)]])
}
