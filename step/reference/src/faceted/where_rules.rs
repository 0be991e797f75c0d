//! The rules of faceted_brep_shape_representation.

use rayon::prelude::*;
use step_ats_entities::kinds::*;
use step_ats_entities::{Datum, Entity};

use super::rules::*;
use crate::findings::Findings;
use crate::read::shells::{faces, plain_face, shells};
use crate::representation::Representation;
use crate::shell_rules::{outer_shells_are_plain, voids_are_reversed};

pub(super) fn check(shape: &Representation<'_>, findings: &mut Findings) {
    shape.require_items(
        WR1,
        &[FACETED_BREP, MAPPED_ITEM, AXIS2_PLACEMENT_3D],
        findings,
    );
    shape.require_some_item(WR2, &[FACETED_BREP, MAPPED_ITEM], findings);
    findings.append(check_faces(shape));
    let solids: Vec<_> = shape.items_of_kind(MANIFOLD_SOLID_BREP).collect();
    outer_shells_are_plain(WR5, &solids, findings);
    voids_are_reversed(WR6, &solids, findings);
    shape.require_maps_of(WR7, &[FACETED_BREP_SHAPE_REPRESENTATION], findings);
}

/// The rules for each face of each faceted_brep, voids included.
fn check_faces(shape: &Representation<'_>) -> Findings {
    let shells = shape.items_of_kind(FACETED_BREP).flat_map(shells).flatten();
    let faces: Vec<Entity<'_>> = shells.flat_map(faces).collect();
    let check = |mut findings: Findings, &face: &Entity<'_>| {
        face_is_on_a_plane(face, &mut findings);
        if let Some((plain, _)) = plain_face(face) {
            one_bound_is_outer(plain, &mut findings);
            loops_are_poly_loops(plain, &mut findings);
        }
        findings
    };
    let batches = faces
        .par_iter()
        .with_min_len(1024)
        .fold(Findings::default, check);
    batches.reduce(Findings::default, Findings::merged)
}

/// WR3: each face is a face_surface on a plane that is located by a cartesian_point.
fn face_is_on_a_plane(face: Entity<'_>, findings: &mut Findings) -> Option<()> {
    findings
        .require(WR3, face, &[FACE_SURFACE], "a face of a faceted_brep")
        .then_some(())?;
    let surface = face.get(FACE_SURFACE::FACE_GEOMETRY)?.referenced()?;
    if !surface.is(PLANE) {
        findings.require(
            WR3,
            surface,
            &[PLANE],
            &format!("the surface of face {face}"),
        );
        return None;
    }
    let position = surface.entity(ELEMENTARY_SURFACE::POSITION)?;
    let location = position.get(PLACEMENT::LOCATION)?.referenced()?;
    if !location.is(CARTESIAN_POINT) {
        let role = format!("the location of plane {surface}");
        findings.require(WR3, location, &[CARTESIAN_POINT], &role);
    }
    Some(())
}

/// WR4: each face has exactly one face_outer_bound.
fn one_bound_is_outer(face: Entity<'_>, findings: &mut Findings) {
    let (mut outer, mut is_certain) = (0, face.get(FACE::BOUNDS).is_some());
    for bound in face.members(FACE::BOUNDS).map(Datum::referenced) {
        outer += usize::from(bound.is_some_and(|bound| bound.is(FACE_OUTER_BOUND)));
        is_certain &= bound.is_some_and(Entity::is_classified);
    }
    if outer > 1 || (outer == 0 && is_certain) {
        let message = format!("a face must have exactly one face_outer_bound, but has {outer}");
        findings.error(WR4, face, message).measured(outer as f64);
    }
}

/// The part's text has this rule, and its listing does not.
fn loops_are_poly_loops(face: Entity<'_>, findings: &mut Findings) {
    let bounds = face.entities(FACE::BOUNDS);
    for ring in bounds.filter_map(|bound| bound.entity(FACE_BOUND::BOUND)) {
        if !ring.is(POLY_LOOP) {
            findings.require(
                POLY_LOOPS,
                ring,
                &[POLY_LOOP],
                &format!("a loop of face {face}"),
            );
        }
    }
}
