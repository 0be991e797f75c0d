//! Contact between small convex faces and loose edges.

use glam::DVec3;

use super::Reach;
use crate::distance::{Gap, Segment, edges, segment_to_segment};
use crate::polyhedra::facet::Facet;

/// A convex face, or an edge, which has two points and no facet.
pub(super) struct Convex<'a> {
    pub points: &'a [DVec3],
    pub vertices: &'a [u32],
    pub facet: Option<&'a Facet>,
}

/// A set of the corners of a piece.
#[derive(Clone, Copy, Default)]
struct Corners(u32);

impl Corners {
    fn has(self, corner: usize) -> bool {
        self.0 >> corner & 1 == 1
    }
}

pub(super) fn contact(a: &Convex<'_>, b: &Convex<'_>, reach: Reach) -> Option<Gap> {
    let (mut shared_a, mut shared_b) = (Corners::default(), Corners::default());
    if reach.joined {
        for (i, vertex) in a.vertices.iter().enumerate() {
            for (j, other) in b.vertices.iter().enumerate() {
                shared_a.0 |= u32::from(vertex == other) << i;
                shared_b.0 |= u32::from(vertex == other) << j;
            }
        }
    }
    match shared_a.0.count_ones() {
        0 if b.is_clear_of(a.points, reach.margin) || a.is_clear_of(b.points, reach.margin) => None,
        0 | 1 => rims_meet((a, shared_a), (b, shared_b), reach),
        count => match (count, a.edge_within(shared_a), b.edge_within(shared_b)) {
            (2, Some(edge_a), Some(edge_b)) => {
                if a.inwards(edge_a).dot(b.inwards(edge_b)) <= 0.0 {
                    return None;
                }
                rims_meet((a, shared_a), (b, shared_b), reach)
                    .or_else(|| sides_cross((a, shared_a), (b, shared_b), reach))
            }
            // The line between two shared vertices runs through the inside of a face.
            _ => {
                let shared = (0..a.points.len()).filter(|&corner| shared_a.has(corner));
                let sum: DVec3 = shared.map(|corner| a.points[corner]).sum();
                Some(Gap::none(sum / f64::from(count)))
            }
        },
    }
}

type Sharing<'a> = (&'a Convex<'a>, Corners);

fn rims_meet((a, shared_a): Sharing<'_>, (b, shared_b): Sharing<'_>, reach: Reach) -> Option<Gap> {
    a.rim_meets(shared_a, b, reach)
        .or_else(|| b.rim_meets(shared_b, a, reach))
}

/// In a fold, an edge from one end of the shared edge can cross an edge from its other end.
fn sides_cross(
    (a, shared_a): Sharing<'_>,
    (b, shared_b): Sharing<'_>,
    reach: Reach,
) -> Option<Gap> {
    a.sides(shared_a).find_map(|(vertex, side)| {
        let mut others = b.sides(shared_b).filter(|&(other, _)| other != vertex);
        others.find_map(|(_, other)| segment_to_segment(side, other).within(reach.tolerance))
    })
}

/// Where a segment ends on a face or passes through it. `covers` tells what is over the face.
pub(super) fn pierces(
    [start, end]: Segment,
    facet: &Facet,
    tolerance: f64,
    covers: impl Fn(DVec3) -> bool,
) -> Option<Gap> {
    let (above_start, above_end) = (facet.height(start), facet.height(end));
    if above_start * above_end < 0.0 {
        let crossing = start.lerp(end, above_start / (above_start - above_end));
        if covers(crossing) {
            return Some(Gap::none(crossing));
        }
    }
    let ends = [(start, above_start.abs()), (end, above_end.abs())].into_iter();
    ends.map(|(near, distance)| Gap { distance, near })
        .find(|gap| gap.distance <= tolerance && covers(gap.near))
}

impl Convex<'_> {
    pub fn after(&self, corner: usize) -> usize {
        if corner + 1 < self.points.len() {
            corner + 1
        } else {
            0
        }
    }

    /// Whether a point is over the face.
    pub fn covers(&self, point: DVec3) -> bool {
        self.facet.is_some_and(|facet| {
            let inside =
                |[start, end]: Segment| (end - start).cross(point - start).dot(facet.normal) >= 0.0;
            edges(self.points).all(inside)
        })
    }

    /// The edge whose ends are both among `corners`.
    fn edge_within(&self, corners: Corners) -> Option<usize> {
        (0..self.points.len()).find(|&edge| corners.has(edge) && corners.has(self.after(edge)))
    }

    /// The edges with one shared end, each with the vertex there.
    fn sides(&self, shared: Corners) -> impl Iterator<Item = (u32, Segment)> {
        (0..self.points.len()).filter_map(move |start| {
            let end = self.after(start);
            let vertex = self.vertices[if shared.has(start) { start } else { end }];
            let segment = [self.points[start], self.points[end]];
            (shared.has(start) != shared.has(end)).then_some((vertex, segment))
        })
    }

    /// The direction from an edge into the face, as long as the edge.
    fn inwards(&self, edge: usize) -> DVec3 {
        let along = self.points[self.after(edge)] - self.points[edge];
        self.facet
            .map_or(DVec3::ZERO, |facet| facet.normal.cross(along))
    }

    /// Whether an edge or a vertex of this piece that has nothing of `other` in it touches `other`.
    fn rim_meets(&self, shared: Corners, other: &Self, reach: Reach) -> Option<Gap> {
        let mut previous = self.points.len() - 1;
        for corner in 0..self.points.len() {
            let (before, after) = (std::mem::replace(&mut previous, corner), self.after(corner));
            let end = match (shared.has(before), shared.has(corner), shared.has(after)) {
                (_, false, false) => after,
                (true, false, true) => corner,
                _ => continue,
            };
            let gap = other.touches([self.points[corner], self.points[end]], reach);
            if gap.is_some() {
                return gap;
            }
        }
        None
    }

    fn touches(&self, segment: Segment, reach: Reach) -> Option<Gap> {
        if self.is_clear_of(&segment, reach.margin) || self.is_beside(segment, reach.margin) {
            return None;
        }
        let covers = |point| self.covers(point);
        let through = |facet| pierces(segment, facet, reach.tolerance, covers);
        self.facet.and_then(through).or_else(|| {
            let mut gaps = edges(self.points).map(|edge| segment_to_segment(segment, edge));
            gaps.find(|gap| gap.distance <= reach.tolerance)
        })
    }

    /// Whether the face's plane, or a plane upright on one of its edges, keeps the points away.
    #[inline(always)]
    fn is_clear_of(&self, points: &[DVec3], margin: f64) -> bool {
        let Some(facet) = self.facet else {
            return false;
        };
        let (low, high) = extent(points, facet.centroid, facet.normal);
        let outside = |[start, end]: Segment| {
            let inwards = facet.normal.cross(end - start);
            extent(points, start, inwards).1 < -margin * inwards.abs().element_sum()
        };
        low > margin || high < -margin || edges(self.points).any(outside)
    }

    /// Whether the face lies to one side of a segment.
    fn is_beside(&self, [start, end]: Segment, margin: f64) -> bool {
        self.facet.is_some_and(|facet| {
            let across = facet.normal.cross(end - start);
            let margin = margin * (end - start).abs().element_sum() * 2.0;
            let (low, high) = extent(self.points, start, across);
            low > margin || high < -margin
        })
    }
}

/// The least and greatest offset of the points from `origin` along `direction`.
#[inline(always)]
pub(super) fn extent(points: &[DVec3], origin: DVec3, direction: DVec3) -> (f64, f64) {
    let (mut low, mut high) = (f64::INFINITY, f64::NEG_INFINITY);
    for &point in points {
        let offset = (point - origin).dot(direction);
        low = if offset < low { offset } else { low };
        high = if offset > high { offset } else { high };
    }
    (low, high)
}
