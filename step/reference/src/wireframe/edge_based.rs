//! Part 501: edge-based wireframe.

use step_ats_entities::kinds::*;

use super::edge_rules::*;
use super::rules::*;
use crate::findings::Findings;
use crate::part::ShapeRules;
use crate::representation::Representation;
use crate::walk::{members, vertices_of};

const DIMENSION: i64 = 3;

pub(crate) const SHAPE_RULES: ShapeRules = ShapeRules {
    dimension: Some(DIMENSION),
    check,
    keep_own_measures: |shape| {
        super::drop_solids(shape);
        (shape.shells, shape.curves) = (None, None);
    },
};

fn check(shape: &Representation<'_>, findings: &mut Findings) {
    let models: Vec<_> = shape.items_of_kind(EDGE_BASED_WIREFRAME_MODEL).collect();
    let sets = members(&models, EDGE_BASED_WIREFRAME_MODEL::EBWM_BOUNDARY);
    let edges = members(&sets, CONNECTED_EDGE_SET::CES_EDGES);
    let vertices = vertices_of(&edges);

    shape.require_items(
        EDGE_WR1,
        &[EDGE_BASED_WIREFRAME_MODEL, MAPPED_ITEM, AXIS2_PLACEMENT_3D],
        findings,
    );
    shape.require_some_item(
        EDGE_WR2,
        &[EDGE_BASED_WIREFRAME_MODEL, MAPPED_ITEM],
        findings,
    );
    edges_are_edge_curves(EDGE_WR3, &edges, findings);
    polylines_have_three_points(EDGE_WR4, &edges, shape, findings);
    vertices_are_vertex_points(EDGE_WR5, &vertices, findings);
    curves_are_valid(EDGE_WR6, &edges, findings);
    points_are_valid(EDGE_WR7, &vertices, findings);
    shape.require_maps_of(
        EDGE_WR8,
        &[EDGE_BASED_WIREFRAME_SHAPE_REPRESENTATION],
        findings,
    );
    shape.require_dimension(EDGE_WR9, DIMENSION, findings);
}
