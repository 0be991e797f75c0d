//! Parts 513 and 514: the rules on the items of a shape.

use step_ats_entities::kinds::*;
use step_ats_entities::{Entity, Kind};

use super::rules::{elementary, shape as advanced};
use crate::Rule;
use crate::findings::Findings;
use crate::part::is_plain_shape;
use crate::representation::{Representation, mapped_by, require_map_of};

const SOLID_OR_MAP: [Kind; 2] = [MANIFOLD_SOLID_BREP, MAPPED_ITEM];

/// What no CAD system lists in an advanced shape: the other kind of B-rep, and pieces of models.
const NO_HABITS: [Kind; 7] = [
    FACETED_BREP,
    POINT,
    DIRECTION,
    VECTOR,
    CURVE,
    SURFACE,
    TOPOLOGICAL_REPRESENTATION_ITEM,
];

const OTHER_MODELS: [Kind; 3] = [
    SHELL_BASED_SURFACE_MODEL,
    FACE_BASED_SURFACE_MODEL,
    GEOMETRIC_SET,
];

pub(super) fn of_elementary_shape(shape: &Representation<'_>, findings: &mut Findings) {
    for item in shape.items() {
        item_is_allowed(elementary::WR1, shape, item, findings);
    }
    shape.require_some_item(elementary::WR2, &SOLID_OR_MAP, findings);
    let own = [ELEMENTARY_BREP_SHAPE_REPRESENTATION];
    shape.require_maps_of(elementary::WR11, &own, findings);
}

pub(super) fn of_advanced_shape(shape: &Representation<'_>, findings: &mut Findings) {
    for item in shape.items() {
        findings.excusing(!item.is_any(&NO_HABITS), |findings| {
            item_is_allowed(advanced::WR1, shape, item, findings);
        });
        findings.excusing(mapped_by(item).is_some_and(is_plain_shape), |findings| {
            let own = [ADVANCED_BREP_SHAPE_REPRESENTATION];
            require_map_of(advanced::WR6, item, &own, findings);
        });
    }
    if !shape.items().any(|item| item.is_any(&SOLID_OR_MAP)) {
        findings.excusing(has_other_use(shape), |findings| {
            shape.require_some_item(advanced::WR2, &SOLID_OR_MAP, findings);
        });
    }
}

/// WR1: an item is a B-rep that is not faceted, a mapped_item or a placement.
fn item_is_allowed(rule: Rule, shape: &Representation<'_>, item: Entity<'_>, found: &mut Findings) {
    let shape = shape.entity;
    if item.is(FACETED_BREP) {
        let message = format!("an item of {shape} must not be a faceted_brep");
        found.error(rule, item, message);
    } else {
        let kinds = [MANIFOLD_SOLID_BREP, MAPPED_ITEM, AXIS2_PLACEMENT_3D];
        found.require(rule, item, &kinds, &format!("an item of {shape}"));
    }
}

/// Whether a shape without a solid holds another model, or gives places to an assembly.
fn has_other_use(shape: &Representation<'_>) -> bool {
    let mut users = shape.entity.users();
    shape.items().any(|item| item.is_any(&OTHER_MODELS))
        || users.any(|user| user.is(REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION))
}
