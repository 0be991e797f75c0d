//! Lists what holds geometry, and is no body of any shape.

use rustc_hash::FxHashSet;
use step_ats_entities::kinds::*;
use step_ats_entities::{Entity, Model};

use super::kind::is_tessellated_model;
use super::selection::MODELS;
use crate::findings::{Cause, Findings};

/// These hold no geometry of a part, so they have no effect on the verdict.
pub(super) fn note_auxiliary(model: &Model<'_>, findings: &mut Findings) {
    for representation in model.instances_of(REPRESENTATION) {
        if representation.is(DRAUGHTING_MODEL) {
            let reason = "the rules of draughting_model, which holds annotations";
            findings.omit(Cause::LeftToSchema, representation, reason);
        } else if representation.is(CONSTRUCTIVE_GEOMETRY_REPRESENTATION) {
            let reason = "construction geometry, which is no part of a shape";
            findings.omit(Cause::Aside, representation, reason);
        }
    }
}

/// A model that no shape holds has no context in which to check it. One that is no B-rep may be
/// construction geometry, or a piece of another item.
pub(super) fn note_loose_models<'m>(
    model: &'m Model<'m>,
    covered: &FxHashSet<Entity<'m>>,
    findings: &mut Findings,
) {
    let is_model = |it: &Entity<'m>| it.is_any(&MODELS) || is_tessellated_model(*it);
    let holders = [
        GEOMETRIC_REPRESENTATION_ITEM,
        CONSTRUCTIVE_GEOMETRY_REPRESENTATION,
    ];
    let is_held = |item: Entity<'m>| {
        (item.users()).any(|user| user.is_any(&holders) && !user.is(STYLED_ITEM))
    };
    for item in model.entities().filter(is_model) {
        if !covered.contains(&item) && (item.is(MANIFOLD_SOLID_BREP) || !is_held(item)) {
            let reason = format!("{} in no shape", item.type_name());
            findings.omit(Cause::Geometry, item, reason);
        }
    }
}
