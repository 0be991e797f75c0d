//! Parts 511, 513 and 514: the rules of solids whose faces have edges. `curved` has their geometry.
//!
//! Any number of shapes may hold one solid, and any number of faces one loop. So the rules below a
//! shape's items are applied once for the whole file.

mod boundaries;
mod elementary;
mod face;
mod items;
pub(crate) mod rules;
mod solids;
mod voids;

pub(crate) use voids::judge_unreversed_voids;

use step_ats_entities::kinds::*;
use step_ats_entities::{Entity, Kind, Model};
use step_ats_observation::Shape;

use crate::findings::Findings;
use crate::occurrences::Graph;
use crate::part::ShapeRules;
use crate::shell_rules::{outer_shells_are_plain, voids_are_reversed};
use crate::walk::{members, of_kind};
use boundaries::faces_of;
use rules::shape;

pub(crate) const ELEMENTARY_SHAPE_RULES: ShapeRules = ShapeRules {
    dimension: None,
    check: items::of_elementary_shape,
    keep_own_measures: drop_wires,
};

pub(crate) const ADVANCED_SHAPE_RULES: ShapeRules = ShapeRules {
    dimension: None,
    check: items::of_advanced_shape,
    keep_own_measures: drop_wires,
};

fn drop_wires(shape: &mut Shape) {
    (shape.curves, shape.points) = (None, None);
}

/// Checks each advanced_face, and each solid against the part of the shape that holds it.
pub(crate) fn check<'m>(model: &'m Model<'m>, graph: &Graph<'m>, findings: &mut Findings) {
    face::check(model, findings);
    let elementary = solids_in(model, ELEMENTARY_BREP_SHAPE_REPRESENTATION);
    elementary::check(&elementary, findings);
    let advanced = solids_in(model, ADVANCED_BREP_SHAPE_REPRESENTATION);
    check_advanced_solids(&advanced, findings);
    solids::check(graph, findings);
}

fn solids_in<'m>(model: &'m Model<'m>, shape: Kind) -> Vec<Entity<'m>> {
    let shapes: Vec<_> = model.instances_of(shape).collect();
    of_kind(
        &members(&shapes, REPRESENTATION::ITEMS),
        MANIFOLD_SOLID_BREP,
    )
}

/// Part 514, WR3 to WR5.
fn check_advanced_solids(solids: &[Entity<'_>], findings: &mut Findings) {
    for face in faces_of(solids) {
        let role = "a face of an advanced B-rep";
        findings.require(shape::WR3, face, &[ADVANCED_FACE], role);
    }
    outer_shells_are_plain(shape::WR4, solids, findings);
    voids_are_reversed(shape::WR5, solids, findings);
}
