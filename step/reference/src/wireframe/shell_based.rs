//! Part 502: shell-based wireframe.

use step_ats_entities::kinds::*;

use super::edge_rules::*;
use super::rules::*;
use crate::findings::Findings;
use crate::part::ShapeRules;
use crate::representation::Representation;
use crate::walk::{edges_of_loops, members, of_kind, values, vertices_of};

const DIMENSION: i64 = 3;

pub(crate) const SHAPE_RULES: ShapeRules = ShapeRules {
    dimension: Some(DIMENSION),
    check,
    keep_own_measures: |shape| {
        super::drop_solids(shape);
        shape.curves = None;
    },
};

fn check(shape: &Representation<'_>, findings: &mut Findings) {
    let models: Vec<_> = shape.items_of_kind(SHELL_BASED_WIREFRAME_MODEL).collect();
    let shells = members(&models, SHELL_BASED_WIREFRAME_MODEL::SBWM_BOUNDARY);
    let loops = members(&shells, WIRE_SHELL::WIRE_SHELL_EXTENT);
    let edges = edges_of_loops(&of_kind(&loops, EDGE_LOOP));
    let edge_vertices = vertices_of(&edges);
    let loop_vertices = values(&loops, VERTEX_LOOP::LOOP_VERTEX);
    let shell_loops = values(&shells, VERTEX_SHELL::VERTEX_SHELL_EXTENT);
    let shell_vertices = values(&shell_loops, VERTEX_LOOP::LOOP_VERTEX);

    shape.require_items(
        SHELL_WR1,
        &[SHELL_BASED_WIREFRAME_MODEL, MAPPED_ITEM, AXIS2_PLACEMENT_3D],
        findings,
    );
    shape.require_some_item(
        SHELL_WR2,
        &[SHELL_BASED_WIREFRAME_MODEL, MAPPED_ITEM],
        findings,
    );
    edges_are_edge_curves(SHELL_WR3, &edges, findings);
    polylines_have_three_points(SHELL_WR4, &edges, shape, findings);
    curves_are_valid(SHELL_WR5, &edges, findings);
    vertices_are_vertex_points(SHELL_WR6, &edge_vertices, findings);
    points_are_valid(SHELL_WR7, &edge_vertices, findings);
    vertices_are_vertex_points(SHELL_WR8, &loop_vertices, findings);
    points_are_valid(SHELL_WR9, &loop_vertices, findings);
    vertices_are_vertex_points(SHELL_WR10, &shell_vertices, findings);
    points_are_valid(SHELL_WR11, &shell_vertices, findings);
    shape.require_maps_of(
        SHELL_WR12,
        &[SHELL_BASED_WIREFRAME_SHAPE_REPRESENTATION],
        findings,
    );
    shape.require_dimension(SHELL_WR13, DIMENSION, findings);
}
