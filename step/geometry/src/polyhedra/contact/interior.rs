//! Contact with the inside of a face of any shape. Its edges belong to other pieces.

use glam::DVec3;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Reach;
use super::convex::{Convex, extent, pierces};
use crate::distance::{Gap, SpanningTriangle};
use crate::polyhedra::facet::Facet;
use crate::polyhedra::outline::Outline;
use crate::polyhedra::topology::Topology;

pub(super) struct FaceInterior<'a> {
    pub facet: &'a Facet,
    pub outline: &'a Outline,
    pub outer: usize,
    /// The face's corner at each of its vertices.
    pub corners: &'a FxHashMap<u32, u32>,
    pub topology: &'a Topology,
}

impl FaceInterior<'_> {
    pub fn covers(&self, point: DVec3) -> bool {
        self.outline.covers(point, self.outer)
    }

    pub fn contact(&self, convex: &Convex<'_>, reach: Reach) -> Option<Gap> {
        let (low, high) = extent(convex.points, self.facet.centroid, self.facet.normal);
        if low > reach.margin || high < -reach.margin {
            return None;
        }
        let is_shared = |vertex: &u32| reach.joined && self.corners.contains_key(vertex);
        let shared: SmallVec<[bool; 8]> = convex.vertices.iter().map(is_shared).collect();
        (0..shared.len()).find_map(|corner| {
            if shared[corner] {
                let later = (corner + 1..shared.len()).filter(|&other| shared[other]);
                let chords = later.map(|other| [convex.vertices[corner], convex.vertices[other]]);
                return chords.filter_map(|ends| self.chord(ends)).next();
            }
            let after = convex.after(corner);
            let end = if shared[after] { corner } else { after };
            let segment = [convex.points[corner], convex.points[end]];
            pierces(segment, self.facet, reach.tolerance, |point| {
                self.covers(point)
            })
        })
    }

    /// Two faces can cross from one shared vertex to another without any edge taking part.
    pub fn common_diagonal(&self, other: &Self, reach: Reach) -> Option<Gap> {
        // Where faces are in one plane, an overlap always shows at an edge.
        let are_parallel = self.facet.normal.cross(other.facet.normal).length() < 1e-14;
        if !reach.joined || are_parallel {
            return None;
        }
        if other.corners.len() < self.corners.len() {
            return other.common_diagonal(self, reach);
        }
        let vertices = self.corners.keys().copied();
        let mut shared: Vec<u32> = vertices
            .filter(|vertex| other.corners.contains_key(vertex))
            .collect();
        if shared.len() < 2 {
            return None;
        }
        let points: Vec<DVec3> = shared.iter().map(|&vertex| self.point(vertex)).collect();
        let span = SpanningTriangle::of(&points);
        if span.width() > reach.margin {
            // Three shared vertices that are not on a line put the faces in one plane too.
            return None;
        }
        let along = |vertex: &u32| self.point(*vertex).dot(span.along);
        shared.sort_by(|a, b| along(a).total_cmp(&along(b)));
        shared.windows(2).find_map(|ends| {
            let ends = [ends[0], ends[1]];
            self.chord(ends).and_then(|_| other.chord(ends))
        })
    }

    /// The middle of the line between two of the face's vertices, if that is inside the face.
    fn chord(&self, [a, b]: [u32; 2]) -> Option<Gap> {
        let leads_to = |from, to| self.topology.ends(self.corners[&from] as usize)[1] == to;
        let middle = self.point(a).midpoint(self.point(b));
        let is_edge = a == b || leads_to(a, b) || leads_to(b, a);
        (!is_edge && self.covers(middle)).then(|| Gap::none(middle))
    }

    fn point(&self, vertex: u32) -> DVec3 {
        self.topology.vertices.points[vertex as usize]
    }
}
