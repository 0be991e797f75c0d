//! What to expect of all instances that are written with the same keywords.

use std::sync::OnceLock;

use step_ats_entities::kinds::*;
use step_ats_entities::{Attribute, Entity, Kind, KindSet, Model, Type};

use super::constraints;

/// Each signature of a model, worked out when its first instance is met.
pub(super) struct Signatures(Vec<OnceLock<Box<Signature>>>);

pub(super) struct Signature {
    /// For each record whose entity is in the table, its parameters.
    pub records: Vec<Option<Vec<Parameter>>>,
    /// Why these entities cannot make an instance.
    pub fault: Option<String>,
    pub is_constrained: bool,
}

pub(super) struct Parameter {
    pub attribute: Attribute,
    pub value_type: &'static Type,
    /// The entity that a subtype narrows a reference to.
    pub narrowed_to: Option<Kind>,
    pub derived: Derived,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Derived {
    No,
    Yes,
    /// The protocols differ, or an entity outside the table may derive it.
    Perhaps,
}

impl Signatures {
    pub fn new(model: &Model<'_>) -> Self {
        Self((0..model.forms()).map(|_| OnceLock::new()).collect())
    }

    pub fn of(&self, entity: Entity<'_>) -> &Signature {
        self.0[entity.form()].get_or_init(|| Box::new(Signature::of(entity)))
    }
}

impl Signature {
    fn of(entity: Entity<'_>) -> Self {
        let is_complex = entity.instance().is_complex();
        let parameters = |kind: Kind| {
            let attributes = match is_complex {
                true => kind.own_attributes(),
                false => kind.attributes(),
            };
            let attributes = attributes.iter();
            attributes.map(|&one| Parameter::of(one, entity)).collect()
        };
        // The protocols differ on product data, so only `check --schema` can judge its form.
        let judged = |kind: &Kind| !kind.is_product_data();
        let kinds = || entity.records().map(|(kind, _)| kind);
        let fault = (is_complex.then(|| record_fault(entity)).flatten())
            .or_else(|| combination_fault(entity));
        Self {
            records: (kinds().map(|kind| kind.filter(judged).map(parameters))).collect(),
            fault: fault.filter(|_| kinds().flatten().all(|kind| judged(&kind))),
            is_constrained: constraints::applies_to(entity),
        }
    }
}

impl Parameter {
    fn of(attribute: Attribute, entity: Entity<'_>) -> Self {
        let kinds = || entity.kinds().iter();
        let differs = attribute == NAMED_UNIT::DIMENSIONS && entity.is(CONVERSION_BASED_UNIT);
        let derived = match kinds().any(|kind| kind.derives(attribute)) {
            true => Derived::Yes,
            false if differs || !entity.is_described() => Derived::Perhaps,
            false => Derived::No,
        };
        Self {
            attribute,
            value_type: attribute.value_type(),
            narrowed_to: kinds().find_map(|kind| match kind.narrows(attribute)? {
                Type::Entity(narrow) => Some(*narrow),
                _ => None,
            }),
            derived,
        }
    }
}

/// A record of a complex instance that comes twice, or is missing.
fn record_fault(entity: Entity<'_>) -> Option<String> {
    let mut written = KindSet::default();
    for kind in entity.records().filter_map(|(kind, _)| kind) {
        if written.contains(kind) {
            return Some(format!("{kind} has two records"));
        }
        written.extend([kind]);
    }
    // The protocols differ on which styles are founded items.
    let is_missing = |kind: &&Kind| !written.contains(**kind) && **kind != FOUNDED_ITEM;
    written.iter().find_map(|kind| {
        let missing = kind.supertypes().iter().find(is_missing)?;
        Some(format!(
            "there is no record for {missing}, a supertype of {kind}"
        ))
    })
}

fn combination_fault(entity: Entity<'_>) -> Option<String> {
    let kinds = entity.kinds();
    kinds.iter().find_map(|kind| {
        if let Some(rival) = kind.excludes().iter().find(|&rival| kinds.contains(rival)) {
            return Some(format!("no instance is both of {kind} and of {rival}"));
        }
        let has_subtype = || kinds.iter().any(|other| other != kind && other.is(kind));
        let is_alone = kind.is_abstract() && entity.is_described() && !has_subtype();
        is_alone.then(|| format!("{kind} is abstract, so it needs one of its subtypes"))
    })
}
