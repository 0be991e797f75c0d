//! Runs the checks that concern one face, each only if those before it passed.

use glam::DVec3;
use rayon::prelude::*;

use super::checks::{inner_loops, loop_degenerate, loop_direction, loop_on_plane, loops_apart};
use super::defect::Defect;
use super::facet::{Facet, area_vector, largest_loop};
use super::outline::Outline;
use super::shell::{Face, Plane, Shell};
use crate::distance::{SpanningTriangle, edges};
use crate::index::TASK;

/// A convex face with more corners than this is indexed like any other.
pub(super) const FEW_CORNERS: usize = 8;

/// The shape of a face.
#[derive(Debug, Default)]
pub(super) enum FaceShape {
    /// One loop of few corners, each clear of the lines of the other edges.
    #[default]
    Convex,
    /// Any other sound face, and its outer loop.
    General(Box<(Outline, usize)>),
    /// The loops are off their plane, so nothing is known of the area between them.
    Warped,
    /// The loops bound no area, so nothing is known of the face's edges either.
    Broken,
}

/// All faces of a shell, checked and measured.
pub(super) struct Faces {
    pub facets: Vec<Facet>,
    pub shapes: Vec<FaceShape>,
    /// In order of their faces.
    pub faults: Vec<Defect>,
    /// The greatest distance of a point from its facet.
    pub thickness: f64,
}

impl Faces {
    pub fn of(shell: &Shell, tolerance: f64) -> Self {
        let count = shell.face_count();
        let mut facets = vec![Facet::default(); count];
        let mut shapes: Vec<FaceShape> = std::iter::repeat_with(FaceShape::default)
            .take(count)
            .collect();
        let batch = |(batch, (facets, shapes)): (usize, (&mut [Facet], &mut [FaceShape]))| {
            let (mut faults, mut thickness) = (Vec::new(), 0f64);
            for (offset, (facet, shape)) in facets.iter_mut().zip(shapes).enumerate() {
                let face = shell.face(batch * TASK + offset);
                *facet = Facet::of(face);
                *shape = check(face, facet, tolerance, &mut faults);
                thickness = thickness.max(facet.thickness(face.points()));
            }
            (faults, thickness)
        };
        let batches = facets.par_chunks_mut(TASK).zip(shapes.par_chunks_mut(TASK));
        let results: Vec<_> = batches.enumerate().map(batch).collect();
        Self {
            facets,
            shapes,
            thickness: results.iter().map(|result| result.1).fold(0.0, f64::max),
            faults: results.into_iter().flat_map(|result| result.0).collect(),
        }
    }

    pub fn has_fault(&self, face: usize) -> bool {
        let by_face = |fault: &Defect| fault.place.face;
        let found = self.faults.binary_search_by_key(&Some(face), by_face);
        found.is_ok()
    }
}

fn check(face: Face<'_>, facet: &Facet, tolerance: f64, faults: &mut Vec<Defect>) -> FaceShape {
    let known = faults.len();
    loop_degenerate::check(face, tolerance, faults);
    if faults.len() > known {
        return FaceShape::Broken;
    }
    let plane = face.plane().unwrap_or_else(|| own_plane(face, facet));
    loop_on_plane::check(face, plane, tolerance, faults);
    if faults.len() > known {
        return FaceShape::Warped;
    }
    if face.loops().len() == 1 && is_convex(face.points(), facet.normal, tolerance) {
        loop_direction::check(face, 0, plane.normal, faults);
        return FaceShape::Convex;
    }
    let outline = Outline::of(face, plane.normal, tolerance);
    let outer = face.marked_outer().unwrap_or_else(|| largest_loop(face));
    loops_apart::check(face.index, &outline, tolerance, faults);
    if faults.len() == known {
        inner_loops::check(face, outer, &outline, faults);
    }
    if faults.len() > known {
        return FaceShape::Broken;
    }
    loop_direction::check(face, outer, plane.normal, faults);
    FaceShape::General(Box::new((outline, outer)))
}

/// The plane of a face that names none.
fn own_plane(face: Face<'_>, facet: &Facet) -> Plane {
    let ring = face.ring(largest_loop(face));
    let spanned = SpanningTriangle::of(ring).normal;
    // The halves of a figure of eight cancel, and leave it no normal of its own.
    if area_vector(ring).length() < 1e-6 * spanned.length() {
        let sign = spanned.dot(facet.normal).signum();
        return Plane {
            point: ring[0],
            normal: spanned.normalize_or(DVec3::Z) * sign,
        };
    }
    Plane {
        point: facet.centroid,
        normal: facet.normal,
    }
}

/// The loop is not degenerate.
fn is_convex(ring: &[DVec3], normal: DVec3, tolerance: f64) -> bool {
    let clear_of = |[start, end]: [DVec3; 2]| {
        let inwards = normal.cross(end - start);
        let least = tolerance * inwards.length();
        let clear = |point: &&DVec3| (**point - start).dot(inwards) > least;
        ring.iter().filter(clear).count() == ring.len() - 2
    };
    ring.len() == 3 || (ring.len() <= FEW_CORNERS && edges(ring).all(clear_of))
}
