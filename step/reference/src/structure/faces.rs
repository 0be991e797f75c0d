//! The rules of face and face_surface.

use step_ats_entities::Entity;
use step_ats_entities::kinds::*;

use super::rules::{MEMBER_KIND, OUTER_BOUNDS};
use crate::findings::Findings;
use crate::read::shells::length;

pub(super) fn at_most_one_bound_is_outer(face: Entity<'_>, findings: &mut Findings) {
    if length(face, FACE::BOUNDS) < Some(2) {
        return;
    }
    let outer = (face.entities(FACE::BOUNDS)).filter(|bound| bound.is(FACE_OUTER_BOUND));
    // A bound that is listed twice is another fault.
    let count = crate::walk::distinct(outer).len();
    if count > 1 {
        let surface = face.entity(FACE_SURFACE::FACE_GEOMETRY);
        findings.excusing(surface.is_some_and(|it| !it.is(PLANE)), |findings| {
            let message = format!("a face may have only one face_outer_bound, but has {count}");
            (findings.error(OUTER_BOUNDS, face, message)).measured(count as f64);
        });
    }
}

pub(super) fn surface_is_not_oriented(face: Entity<'_>, findings: &mut Findings) {
    let surface = face.entity(FACE_SURFACE::FACE_GEOMETRY);
    if let Some(surface) = surface.filter(|surface| surface.is(ORIENTED_SURFACE)) {
        let message = format!("a face must not lie on an oriented_surface, but {surface} is one");
        findings.error(MEMBER_KIND, face, message);
    }
}
