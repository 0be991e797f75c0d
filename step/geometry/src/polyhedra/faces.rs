//! Runs the checks that concern one face, each only if those before it passed.

use glam::DVec3;
use rayon::prelude::*;

use super::checks::{inner_loops, loop_degenerate, loop_direction, loop_on_plane, loops_apart};
use super::facet::{Facet, area_vector, largest_loop};
use super::fault::Fault;
use super::outline::Outline;
use super::shell::{Face, Plane, Shell};
use crate::distance::{Span, edges};
use crate::index::TASK;

/// A convex face with more corners than this is indexed like any other.
pub(super) const FEW_CORNERS: usize = 8;

/// The shape of a face.
#[derive(Debug, Default)]
pub(super) enum Form {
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
    pub forms: Vec<Form>,
    /// In order of their faces.
    pub faults: Vec<Fault>,
    /// The greatest distance of a point from its facet.
    pub thickness: f64,
}

impl Faces {
    pub fn of(shell: &Shell, tolerance: f64) -> Self {
        let count = shell.face_count();
        let mut facets = vec![Facet::default(); count];
        let mut forms: Vec<Form> = std::iter::repeat_with(Form::default).take(count).collect();
        let batch = |(batch, (facets, forms)): (usize, (&mut [Facet], &mut [Form]))| {
            let (mut faults, mut thickness) = (Vec::new(), 0f64);
            for (offset, (facet, form)) in facets.iter_mut().zip(forms).enumerate() {
                let face = shell.face(batch * TASK + offset);
                *facet = Facet::of(face);
                *form = check(face, facet, tolerance, &mut faults);
                thickness = thickness.max(facet.thickness(face.points()));
            }
            (faults, thickness)
        };
        let batches = facets.par_chunks_mut(TASK).zip(forms.par_chunks_mut(TASK));
        let results: Vec<_> = batches.enumerate().map(batch).collect();
        Self {
            facets,
            forms,
            thickness: results.iter().map(|result| result.1).fold(0.0, f64::max),
            faults: results.into_iter().flat_map(|result| result.0).collect(),
        }
    }

    pub fn has_fault(&self, face: usize) -> bool {
        let by_face = |fault: &Fault| fault.place.face;
        let found = self.faults.binary_search_by_key(&Some(face), by_face);
        found.is_ok()
    }
}

fn check(face: Face<'_>, facet: &Facet, tolerance: f64, faults: &mut Vec<Fault>) -> Form {
    let known = faults.len();
    loop_degenerate::check(face, tolerance, faults);
    if faults.len() > known {
        return Form::Broken;
    }
    let plane = face.plane().unwrap_or_else(|| own_plane(face, facet));
    loop_on_plane::check(face, plane, tolerance, faults);
    if faults.len() > known {
        return Form::Warped;
    }
    if face.loops().len() == 1 && is_convex(face.points(), facet.normal, tolerance) {
        loop_direction::check(face, 0, plane.normal, faults);
        return Form::Convex;
    }
    let outline = Outline::of(face, plane.normal, tolerance);
    let outer = face.marked_outer().unwrap_or_else(|| largest_loop(face));
    loops_apart::check(face.index, &outline, tolerance, faults);
    if faults.len() == known {
        inner_loops::check(face, outer, &outline, faults);
    }
    if faults.len() > known {
        return Form::Broken;
    }
    loop_direction::check(face, outer, plane.normal, faults);
    Form::General(Box::new((outline, outer)))
}

/// The plane of a face that names none.
fn own_plane(face: Face<'_>, facet: &Facet) -> Plane {
    let ring = face.ring(largest_loop(face));
    let spanned = Span::of(ring).normal;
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
