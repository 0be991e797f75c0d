//! A face of any shape laid flat, with an index of its edges.

use glam::{DMat3, DVec3};
use robust::{Coord, orient2d};

use super::facet::area_vector;
use super::nesting::Hit;
use super::shell::Face;
use crate::distance::{Segment, edges, highest};
use crate::index::{Ray, Tilted, Tree};

/// The direction of all rays. No row of holes is likely to run along it.
pub(super) const UP: DVec3 = DVec3::new(0.540_302_305_868_139_8, 0.841_470_984_807_896_5, 0.0);

/// Flat points have z = 0.
#[derive(Debug)]
pub(super) struct Outline {
    origin: DVec3,
    turn: DMat3,
    /// The flat edges, loop after loop.
    pub edges: Vec<Segment>,
    pub loop_of_edge: Vec<u32>,
    pub loops: Vec<FlatLoop>,
    pub tree: Tree,
}

#[derive(Debug)]
pub(super) struct FlatLoop {
    pub edges: std::ops::Range<usize>,
    /// Positive if the loop runs anticlockwise.
    pub area: f64,
}

/// Positive if `point` is to the left of the flat segment, negative if to its right. Exact.
pub(super) fn side([start, end]: Segment, point: DVec3) -> f64 {
    let flat = |DVec3 { x, y, .. }| Coord { x, y };
    orient2d(flat(start), flat(end), flat(point))
}

/// Turns a face's plane into z = 0, with its longest edge along x.
pub(super) fn flattening(face: Face<'_>, normal: DVec3) -> DMat3 {
    let sides = face.loops().flat_map(edges).map(|[start, end]| end - start);
    let longest = sides.max_by(|a, b| a.length_squared().total_cmp(&b.length_squared()));
    let across = normal.cross(longest.unwrap_or_default());
    let across = across.normalize_or(normal.any_orthonormal_vector());
    DMat3::from_cols(across.cross(normal), across, normal).transpose()
}

impl Outline {
    /// The face seen from above the unit `normal`.
    pub fn of(face: Face<'_>, normal: DVec3, tolerance: f64) -> Self {
        let (origin, turn) = (face.points()[0], flattening(face, normal));
        let flat = |point: DVec3| (turn * (point - origin)).with_z(0.0);
        let mut all = Vec::with_capacity(face.points().len());
        let mut loop_of_edge = Vec::with_capacity(face.points().len());
        let mut loops = Vec::with_capacity(face.loops().len());
        for (index, ring) in face.loops().enumerate() {
            loops.push(FlatLoop {
                edges: all.len()..all.len() + ring.len(),
                area: area_vector(ring).dot(normal),
            });
            all.extend(edges(ring).map(|edge| edge.map(flat)));
            loop_of_edge.resize(all.len(), index as u32);
        }
        Self {
            origin,
            turn,
            tree: Tree::new(all.as_slice(), tolerance),
            edges: all,
            loop_of_edge,
            loops,
        }
    }

    pub fn flat(&self, point: DVec3) -> DVec3 {
        (self.turn * (point - self.origin)).with_z(0.0)
    }

    pub fn in_space(&self, flat: DVec3) -> DVec3 {
        self.turn.transpose() * flat + self.origin
    }

    /// The flat point of a loop that is farthest along [`UP`], and how far that is.
    pub fn summit(&self, ring: &[DVec3]) -> (DVec3, f64) {
        let (point, height) = highest(ring, |point| self.flat(point).dot(UP));
        (self.flat(point), height)
    }

    /// Whether a point in space is over the face, whose loops are sound.
    pub fn covers(&self, point: DVec3, outer: usize) -> bool {
        let hit = self.first_loop(self.flat(point), None);
        hit.is_some_and(|hit| hit.from_inside == (hit.item == outer))
    }

    /// Whether the face, whose loops are sound, stays out of a box in space.
    pub fn misses(&self, region: &Tilted, outer: usize) -> bool {
        let region = region.seen_from(self.origin, self.turn);
        region.point_at_zero().is_none_or(|flat| {
            !self.tree.any_enters(&self.edges, &region) && !self.covers(self.in_space(flat), outer)
        })
    }

    /// The first loop, other than `skip`, that a ray along [`UP`] from a flat point crosses.
    /// No loops may touch.
    pub fn first_loop(&self, start: DVec3, skip: Option<usize>) -> Option<Hit> {
        let leftwards = |point: DVec3| UP.cross(point - start).z;
        let mut first: Option<(f64, usize)> = None;
        let ray = Ray {
            start,
            direction: UP,
        };
        self.tree.cast(ray, |edge| {
            let [a, b] = self.edges[edge];
            let (left_a, left_b) = (leftwards(a), leftwards(b));
            let skipped = skip == Some(self.loop_of_edge[edge] as usize);
            if skipped || (left_a > 0.0) == (left_b > 0.0) {
                return f64::INFINITY;
            }
            let distance = (a.lerp(b, left_a / (left_a - left_b)) - start).dot(UP);
            let precedes = |(least, other): (f64, usize)| {
                let leftwards = left_b > 0.0;
                let at_a_tip = self.precedes_at_tip(edge, leftwards, other);
                at_a_tip.unwrap_or(distance < least)
            };
            if distance > 0.0 && first.is_none_or(precedes) {
                first = Some((distance, edge));
            }
            first.map_or(f64::INFINITY, |(distance, _)| distance)
        });
        let (_, edge) = first?;
        let item = self.loop_of_edge[edge] as usize;
        let from_the_left = leftwards(self.edges[edge][1]) > 0.0;
        Some(Hit {
            item,
            from_inside: from_the_left == (self.loops[item].area > 0.0),
        })
    }

    /// Of two edges that share an end and both cross the ray, whether `edge` comes first. Their
    /// distances cannot tell, when the ray passes through the tip.
    fn precedes_at_tip(&self, edge: usize, leftwards: bool, other: usize) -> Option<bool> {
        let (edge, [start, end]) = (self.edges[edge], self.edges[other]);
        let far_end = match () {
            () if start == edge[1] => end,
            () if end == edge[0] => start,
            () => return None,
        };
        Some((side(edge, far_end) < 0.0) == leftwards)
    }
}
