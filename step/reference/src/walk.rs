//! Steps from some instances to those below them. Each comes once, however often it is used.

use rustc_hash::FxHashSet;
use step_ats_entities::kinds::*;
use step_ats_entities::{Attribute, Entity, Kind};

use crate::read::vertices;

pub(crate) fn distinct<'m>(entities: impl IntoIterator<Item = Entity<'m>>) -> Vec<Entity<'m>> {
    let mut seen = FxHashSet::default();
    let entities = entities.into_iter();
    entities
        .filter(|entity| seen.insert(entity.index()))
        .collect()
}

/// The members of one aggregate of each of the owners that have it.
pub(crate) fn members<'m>(owners: &[Entity<'m>], attribute: Attribute) -> Vec<Entity<'m>> {
    distinct(owners.iter().flat_map(|owner| owner.entities(attribute)))
}

/// One attribute of each of the owners that have it.
pub(crate) fn values<'m>(owners: &[Entity<'m>], attribute: Attribute) -> Vec<Entity<'m>> {
    distinct(owners.iter().filter_map(|owner| owner.entity(attribute)))
}

pub(crate) fn of_kind<'m>(entities: &[Entity<'m>], kind: Kind) -> Vec<Entity<'m>> {
    entities.iter().copied().filter(|it| it.is(kind)).collect()
}

/// The edges that the oriented_edges of some loops refer to.
pub(crate) fn edges_of_loops<'m>(loops: &[Entity<'m>]) -> Vec<Entity<'m>> {
    values(
        &members(loops, PATH::EDGE_LIST),
        ORIENTED_EDGE::EDGE_ELEMENT,
    )
}

pub(crate) fn vertices_of<'m>(edges: &[Entity<'m>]) -> Vec<Entity<'m>> {
    distinct(edges.iter().flat_map(|&edge| vertices(edge)).flatten())
}
