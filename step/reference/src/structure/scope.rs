//! Makes warnings of the structure faults that lie outside the geometry that is checked.
//!
//! The entity table is AP242's first edition. It is known to hold in other protocols and editions
//! only for what our parts use, and a fault in a style or an annotation leaves a solid sound.

use rustc_hash::FxHashSet;
use step_ats_entities::kinds::*;
use step_ats_entities::parts::Part;
use step_ats_entities::{Entity, Model};
use step_ats_observation::Severity;

use super::rules::*;
use crate::Rule;
use crate::findings::Violation;
use crate::occurrences::{Graph, Node};

/// These are faults in every protocol.
const CERTAIN: [Rule; 5] = [
    ZERO_DIRECTION,
    PARALLEL_AXES,
    SCALE_NOT_POSITIVE,
    CYCLIC_MAP,
    CYCLIC_REFERENCE,
];

/// A file that holds one of these parts is held to the table throughout.
const HELD_THROUGHOUT: [Part; 5] = [
    Part::EdgeBasedWireframe,
    Part::ShellBasedWireframe,
    Part::Wireframe2d,
    Part::FacetedBrep,
    Part::ShadedPresentation,
];

const OUTSIDE: &str = ". It lies outside the geometry that is checked, so it is only a warning";

/// `has_rules` says whether any geometry is checked. A file without representations keeps its errors.
pub(crate) fn soften<'m>(
    faults: &mut [Violation],
    model: &'m Model<'m>,
    graph: &Graph<'m>,
    has_rules: bool,
) {
    let mut doubtful = (faults.iter_mut())
        .filter(|fault| fault.severity == Severity::Error && !CERTAIN.contains(&fault.rule))
        .peekable();
    let parts = || model.instances_of(REPRESENTATION).map(Part::of);
    if doubtful.peek().is_none()
        || parts().next().is_none()
        || parts()
            .flatten()
            .any(|part| HELD_THROUGHOUT.contains(&part))
    {
        return;
    }
    let checked = has_rules.then(|| checked_instances(model, graph));
    let checked = checked.unwrap_or_default();
    for fault in doubtful.filter(|fault| !checked.contains(&fault.index)) {
        fault.severity = Severity::Warning;
        fault.message += OUTSIDE;
    }
}

/// The index of all that defines the checked bodies, their contexts and their places.
fn checked_instances<'m>(model: &'m Model<'m>, graph: &Graph<'m>) -> FxHashSet<usize> {
    let (mut checked, mut pending) = (FxHashSet::default(), Vec::new());
    for source in graph.sources.iter().filter(|it| it.kind.is_checked()) {
        pending.extend(&source.items);
    }
    for node in (graph.nodes.iter()).filter(|node| bears_on_checks(node, graph)) {
        checked.insert(node.entity.index());
        pending.extend(node.entity.entity(REPRESENTATION::CONTEXT_OF_ITEMS));
        let items = node.entity.entities(REPRESENTATION::ITEMS);
        pending.extend(items.filter(|item| item.is_any(&[PLACEMENT, MAPPED_ITEM])));
    }
    let relationships = model.instances_of(REPRESENTATION_RELATIONSHIP);
    pending.extend(relationships.filter(|&it| joins_shapes(it, &checked)));
    while let Some(entity) = pending.pop() {
        let is_below = !entity.is(REPRESENTATION) || entity.is(DEFINITIONAL_REPRESENTATION);
        if is_below && checked.insert(entity.index()) {
            entity.for_each_reference(|part| pending.push(part));
        }
    }
    checked
}

/// Whether a node is a shape that has rules, holds a checked body, or may place one.
fn bears_on_checks(node: &Node<'_>, graph: &Graph<'_>) -> bool {
    let mut kinds = node.bodies.iter().map(|it| graph.sources[it.source].kind);
    let may_place = !node.below.is_empty() && !node.below.has_unchecked_bodies;
    node.representation().is_some()
        && (Part::of(node.entity).is_some_and(Part::is_tested)
            || kinds.any(|kind| kind.is_checked())
            || (may_place && node.entity.is(SHAPE_REPRESENTATION)))
}

/// Whether a relationship is between shapes, one of which is among `checked`.
fn joins_shapes(relationship: Entity<'_>, checked: &FxHashSet<usize>) -> bool {
    let (mut has_checked, mut has_other) = (false, false);
    relationship.for_each_reference(|used| {
        has_checked |= checked.contains(&used.index());
        has_other |= used.is(REPRESENTATION) && !used.is(SHAPE_REPRESENTATION);
    });
    has_checked && !has_other
}
