//! The nodes of representations: their bodies, and what their mapped items map.

use rustc_hash::FxHashSet;
use step_ats_entities::kinds::*;
use step_ats_entities::parts::Part;
use step_ats_entities::{Entity, Kind, Model};
use step_ats_geometry::Similarity;

use super::{Edge, Graph, Held, Role};
use crate::bodies::{Sources, is_annotation};
use crate::findings::Findings;
use crate::placement;
use crate::representation::{Representation, mapped_by};
use crate::structure::Soundness;
use crate::units::{Context, has_unusable_length};

/// Representations that show, annotate or help to construct a shape, and are no part of it.
const AUXILIARY: [Kind; 5] = [
    PRESENTATION_REPRESENTATION,
    MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION,
    MECHANICAL_DESIGN_SHADED_PRESENTATION_REPRESENTATION,
    DRAUGHTING_MODEL,
    CONSTRUCTIVE_GEOMETRY_REPRESENTATION,
];

pub(super) fn is_auxiliary(representation: Entity<'_>) -> bool {
    representation.is_any(&AUXILIARY)
}

pub(crate) fn is_shape(representation: Entity<'_>) -> bool {
    representation.is(SHAPE_REPRESENTATION) && !is_auxiliary(representation)
}

/// The graph of the shapes, of the representations of any part, of `more`, and of all they map.
pub(super) fn read<'m>(
    model: &'m Model<'m>,
    soundness: &'m Soundness,
    more: impl Iterator<Item = Entity<'m>>,
) -> Graph<'m> {
    let node_of = |graph: &mut Graph<'m>, entity: Entity<'m>| {
        let role = || Role::Representation(Representation::new(entity, soundness));
        (graph.node_of(entity)).unwrap_or_else(|| graph.add(entity, role()))
    };
    let mut graph = Graph::default();
    let wanted = |&one: &Entity<'m>| is_shape(one) || Part::of(one).is_some();
    for entity in (model.instances_of(REPRESENTATION).filter(wanted)).chain(more) {
        node_of(&mut graph, entity);
    }
    let mut sources = Sources::default();
    let mut next = 0;
    while let Some(&user) = graph.nodes.get(next).and_then(|node| node.representation()) {
        let (items, mut is_whole) = items(&user);
        let mut edges = Vec::new();
        for &item in &items {
            if item.is(MAPPED_ITEM) && !is_annotation(item) {
                let child = mapped_by(item).map(|mapped| node_of(&mut graph, mapped));
                edges.extend(child.map(|to| Edge::new(item, to, motion(item, &user.context))));
                is_whole &= child.is_some();
            }
        }
        let node = &mut graph.nodes[next];
        if !is_auxiliary(user.entity) {
            let own = sources.add(&user, &items).into_iter();
            node.bodies = own.map(|source| Held { source, scale: 1.0 }).collect();
            node.is_whole = is_whole;
        }
        node.edges = edges;
        node.has_known_units = user.is_readable() && !has_unusable_length(user.entity);
        next += 1;
    }
    graph.sources = sources.into_vec();
    graph
}

/// The items, and whether these are all. A presentation also holds what it styles.
fn items<'m>(user: &Representation<'m>) -> (Vec<Entity<'m>>, bool) {
    let entity = user.entity;
    let mut seen = FxHashSet::default();
    if !user.is_readable() {
        // The table lacks its entity, so its items are told by their own.
        let mut items = Vec::new();
        entity.for_each_reference(|item| {
            if !item.is(REPRESENTATION_CONTEXT) && seen.insert(item) {
                items.push(item);
            }
        });
        let is_whole = !entity.is_described() && !entity.is(EXTERNALLY_DEFINED_ITEM);
        return (items, is_whole);
    }
    let is_whole = (entity.members(REPRESENTATION::ITEMS)).all(|item| item.referenced().is_some());
    let shown = |item: Entity<'m>| match is_auxiliary(entity) {
        true => item.entity(STYLED_ITEM::ITEM).unwrap_or(item),
        false => item,
    };
    let items = entity.entities(REPRESENTATION::ITEMS).map(shown);
    (items.filter(|&item| seen.insert(item)).collect(), is_whole)
}

/// The motion of a mapped_item, from the space and unit of what it maps to those of its `user`.
///
/// Where there is none, and no structure error says why, that is noted as not checked.
pub(crate) fn motion_of(
    item: Entity<'_>,
    user: &Representation<'_>,
    findings: &mut Findings,
) -> Option<Similarity> {
    let motion = motion(item, &user.context);
    if motion.is_none() {
        report_unplaced(item, user, findings);
    }
    motion
}

pub(super) fn report_unplaced(item: Entity<'_>, user: &Representation<'_>, found: &mut Findings) {
    if user.is_intact(item) {
        let reason = "mapped items whose origin or target is no axis placement or operator";
        found.unchecked(item, reason);
    }
}

fn motion(item: Entity<'_>, user: &Context) -> Option<Similarity> {
    let map = item.entity(MAPPED_ITEM::MAPPING_SOURCE)?;
    let origin = placement::transform(map.entity(REPRESENTATION_MAP::MAPPING_ORIGIN)?)?;
    let target = placement::transform(item.entity(MAPPED_ITEM::MAPPING_TARGET)?)?;
    let units = Context::of(mapped_by(item)?).millimetres / user.millimetres;
    Some(target * Similarity::scaling(units) * origin.inverse())
}
