//! Where a ray first meets a surface.

use super::{ContactSurface, Piece};
use crate::distance::{edges, segment_to_segment};
use crate::index::{Ray, Tree};

/// Longer than any distance in working coordinates.
const FAR: f64 = 16.0;

/// What a ray finds on a surface.
#[derive(Clone, Copy)]
pub(in crate::polyhedra) struct RayHit {
    /// The first face that it passes through, and how far away.
    pub first: Option<(f64, usize)>,
    /// Whether it came so near an edge that it may have slipped between two faces.
    pub doubtful: bool,
}

impl ContactSurface<'_> {
    pub fn sight(&self, tree: &Tree, ray: Ray) -> RayHit {
        let crack = 2.0 * self.pieces.slack + 1e-13;
        let path = [ray.start, ray.at(FAR)];
        let mut sighting = RayHit {
            first: None,
            doubtful: false,
        };
        tree.cast(ray, |index| {
            let piece = self.piece(index);
            if let Piece::Convex(convex) = &piece {
                let grazed = |edge| segment_to_segment(path, edge).distance <= crack;
                sighting.doubtful |= edges(convex.points).any(grazed);
            }
            let nearest = sighting.first.map_or(FAR, |(distance, _)| distance);
            let Some(facet) = self.faces.facets.get(index) else {
                return nearest;
            };
            let distance = -facet.height(ray.start) / ray.direction.dot(facet.normal);
            let covers = |point| match &piece {
                Piece::Convex(convex) => convex.covers(point),
                Piece::FaceInterior(interior) => interior.covers(point),
            };
            if distance > 0.0 && distance < nearest && covers(ray.at(distance)) {
                sighting.first = Some((distance, index));
                return distance;
            }
            nearest
        });
        sighting
    }
}
