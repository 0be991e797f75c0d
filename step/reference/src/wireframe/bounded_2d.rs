//! Part 503: geometrically bounded 2D wireframe.

use step_ats_entities::Entity;
use step_ats_entities::kinds::*;

use super::rules::*;
use super::validity::CURVE_IN_2D;
use crate::findings::Findings;
use crate::part::ShapeRules;
use crate::representation::Representation;
use crate::walk::{members, of_kind};

const DIMENSION: i64 = 2;

pub(crate) const SHAPE_RULES: ShapeRules = ShapeRules {
    dimension: Some(DIMENSION),
    check,
    keep_own_measures: |shape| {
        super::drop_solids(shape);
        (shape.shells, shape.vertices, shape.edges) = (None, None, None);
    },
};

fn check(shape: &Representation<'_>, findings: &mut Findings) {
    let sets: Vec<_> = shape.items_of_kind(GEOMETRIC_CURVE_SET).collect();
    let elements = members(&sets, GEOMETRIC_SET::ELEMENTS);

    shape.require_dimension(PLANE_WR1, DIMENSION, findings);
    shape.require_items(
        PLANE_WR2,
        &[GEOMETRIC_CURVE_SET, AXIS2_PLACEMENT_2D, MAPPED_ITEM],
        findings,
    );
    shape.require_some_item(PLANE_WR3, &[GEOMETRIC_CURVE_SET, MAPPED_ITEM], findings);
    shape.require_maps_of(
        PLANE_WR4,
        &[GEOMETRICALLY_BOUNDED_2D_WIREFRAME_REPRESENTATION],
        findings,
    );
    elements_are_of_the_listed_kinds(&elements, findings);
    CURVE_IN_2D.require(PLANE_WR6, of_kind(&elements, CURVE), findings);
    points_are_cartesian_or_on_curves(&elements, findings);
}

/// WR5
fn elements_are_of_the_listed_kinds(elements: &[Entity<'_>], findings: &mut Findings) {
    let kinds = [
        B_SPLINE_CURVE,
        CIRCLE,
        COMPOSITE_CURVE,
        ELLIPSE,
        OFFSET_CURVE_2D,
        POINT,
        POLYLINE,
        TRIMMED_CURVE,
    ];
    for &element in elements {
        findings.require(PLANE_WR5, element, &kinds, "an element of a set");
    }
}

/// WR7
fn points_are_cartesian_or_on_curves(elements: &[Entity<'_>], findings: &mut Findings) {
    for point in of_kind(elements, POINT) {
        findings.require(
            PLANE_WR7,
            point,
            &[CARTESIAN_POINT, POINT_ON_CURVE],
            "a point of a set",
        );
    }
}
