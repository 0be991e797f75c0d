//! A representation under check, and the rules that all the parts share.

use step_ats_entities::kinds::*;
use step_ats_entities::{Entity, Kind};

use crate::Rule;
use crate::findings::{Findings, either, with_article};
use crate::structure::Soundness;
use crate::units::Context;

/// A representation, with the meaning of its numbers.
#[derive(Clone, Copy)]
pub(crate) struct Representation<'m> {
    pub entity: Entity<'m>,
    pub context: Context,
    pub soundness: &'m Soundness,
}

impl<'m> Representation<'m> {
    pub fn new(entity: Entity<'m>, soundness: &'m Soundness) -> Self {
        Self {
            entity,
            context: Context::of(entity),
            soundness,
        }
    }

    /// How many representations the file has. They share its allowance of work.
    pub fn peers(&self) -> usize {
        self.soundness.representations
    }

    /// Whether the table can read its items and its context.
    pub fn is_readable(&self) -> bool {
        self.entity.get(REPRESENTATION::ITEMS).is_some()
    }

    /// The items. One that is listed twice comes once.
    pub fn items(&self) -> impl Iterator<Item = Entity<'m>> + use<'m> {
        items_of(self.entity)
    }

    pub fn items_of_kind(&self, kind: Kind) -> impl Iterator<Item = Entity<'m>> + use<'m> {
        self.items().filter(move |item| item.is(kind))
    }

    /// Whether an instance and all that it refers to are of known entities, free of structure
    /// errors, and free of cycles. If not, that is reported already, and a geometry check of the
    /// instance would only report it again in other words.
    pub fn is_intact(&self, entity: Entity<'_>) -> bool {
        self.soundness.is_intact(entity, self.context.dimension)
    }

    /// Each item is exactly one of these entities.
    pub fn require_items(&self, rule: Rule, kinds: &[Kind], findings: &mut Findings) {
        let role = format!("an item of {}", self.entity);
        for item in self.items() {
            findings.require(rule, item, kinds, &role);
        }
    }

    /// Some item is one of these entities.
    pub fn require_some_item(&self, rule: Rule, kinds: &[Kind], findings: &mut Findings) {
        let may_fit = |item: Entity<'_>| item.is_any(kinds) || !item.is_classified();
        if self.entity.is_readable(REPRESENTATION::ITEMS) && !self.items().any(may_fit) {
            let message = format!("some item must be {}, but none is", either(kinds));
            findings.error(rule, self.entity, message);
        }
    }

    /// Each mapped_item maps one of these entities.
    pub fn require_maps_of(&self, rule: Rule, kinds: &[Kind], findings: &mut Findings) {
        for item in self.items() {
            require_map_of(rule, item, kinds, findings);
        }
    }

    /// The context has this dimension. One that is not geometric has none, which breaks a
    /// structure rule instead.
    pub fn require_dimension(&self, rule: Rule, dimension: i64, findings: &mut Findings) {
        if let Some(found) = self.context.dimension.filter(|&found| found != dimension) {
            let message = format!("the context must have dimension {dimension}, but has {found}");
            findings
                .error(rule, self.entity, message)
                .measured(found as f64);
        }
    }
}

/// The items of a representation. One that is listed twice comes once.
pub(crate) fn items_of(representation: Entity<'_>) -> impl Iterator<Item = Entity<'_>> {
    let mut seen = rustc_hash::FxHashSet::default();
    let items = representation.entities(REPRESENTATION::ITEMS);
    items.filter(move |item| seen.insert(item.index()))
}

/// The representation that a mapped_item maps.
pub(crate) fn mapped_by(item: Entity<'_>) -> Option<Entity<'_>> {
    let map = item.entity(MAPPED_ITEM::MAPPING_SOURCE)?;
    map.entity(REPRESENTATION_MAP::MAPPED_REPRESENTATION)
}

/// If the item is a mapped_item, it maps one of these entities.
pub(crate) fn require_map_of(rule: Rule, item: Entity<'_>, kinds: &[Kind], found: &mut Findings) {
    let Some(mapped) = mapped_by(item).filter(|mapped| !mapped.is_any(kinds)) else {
        return;
    };
    let name = mapped.type_name();
    if mapped.is_classified() {
        let (wanted, is) = (either(kinds), with_article(&name));
        let message = format!("this item must map {wanted}, but {mapped} is {is}");
        found.error(rule, item, message);
    } else {
        found.unchecked(mapped, format!("{} for the unknown entity {name}", rule.id));
    }
}

/// The name of a representation, or an empty one.
pub(crate) fn name_of(representation: Entity<'_>) -> String {
    let name = representation.string(REPRESENTATION::NAME);
    name.unwrap_or_default().into_owned()
}
