//! Part 513: the rules on the solids of an elementary_brep_shape_representation.

use step_ats_entities::Entity;
use step_ats_entities::kinds::*;

use super::boundaries::{
    Boundaries, faces_of, polylines_have_three_points, vertices_are_cartesian,
};
use super::rules::elementary::*;
use crate::findings::{Findings, require_each};
use crate::shell_rules::{outer_shells_are_plain, voids_are_reversed};
use crate::walk::{values, vertices_of};

pub(super) fn check(solids: &[Entity<'_>], findings: &mut Findings) {
    let faces = faces_of(solids);
    let boundaries = Boundaries::of(&faces);
    let role = "a face of an elementary B-rep";
    require_each(WR3, &faces, &[FACE_SURFACE], role, findings);
    surfaces_are_elementary(&faces, findings);
    boundaries.edges_are_edge_curves([WR5, WR6], findings);
    let (curves, role) = (&boundaries.curves, "a curve of an elementary B-rep");
    require_each(WR6, curves, &[LINE, CONIC, POLYLINE], role, findings);
    let vertices = vertices_of(&boundaries.edges);
    require_each(WR7, &vertices, &[VERTEX_POINT], "a vertex", findings);
    polylines_have_three_points(WR8, curves, findings);
    outer_shells_are_plain(WR9, solids, findings);
    voids_are_reversed(WR10, solids, findings);
    vertices_are_cartesian(WR12, &boundaries.lone_vertices, findings);
}

/// WR4: each face lies on an elementary_surface. One without a surface does not.
fn surfaces_are_elementary(faces: &[Entity<'_>], findings: &mut Findings) {
    let role = "to have an elementary_surface, a face";
    require_each(WR4, faces, &[FACE_SURFACE], role, findings);
    let surfaces = values(faces, FACE_SURFACE::FACE_GEOMETRY);
    let role = "a surface of an elementary B-rep";
    require_each(WR4, &surfaces, &[ELEMENTARY_SURFACE], role, findings);
}
