//! Faults in finding the components of an assembly of products, and their shapes.

use std::collections::HashSet;

use step_ats_entities::draft::{Instance, Value};
use step_ats_entities::kinds::REPRESENTATION_RELATIONSHIP::{REP_1, REP_2};
use step_ats_entities::kinds::*;

use super::rewrite::{harmless, members};
use super::usages::{Usage, forget_product, roots, target};
use super::{Model, SeededFault};

pub(super) const FAULTS: &[SeededFault] = &[
    SeededFault::new(
        "first-use-only",
        "a product were used only once in an assembly",
        |model| {
            let mut seen = HashSet::new();
            for usage in Usage::all(model) {
                if !seen.insert((usage.parent.clone(), usage.child.clone())) {
                    usage.forget(model);
                }
            }
        },
    ),
    SeededFault::misplacing(
        "ignores-component-unit",
        "a component had the units of its assembly",
        take_units_of_parents,
    ),
    SeededFault::misplacing(
        "rep-1-not-followed",
        "a relationship without a transform led only from rep_1 to rep_2",
        |model| {
            forget_relationships(model, |relationship, model| {
                holds_solid(model.at(relationship, REP_1), model)
            })
        },
    ),
    SeededFault::misplacing(
        "ignores-related-shapes",
        "a relationship without a transform were ignored",
        |model| forget_relationships(model, |_, _| true),
    ),
    SeededFault::misplacing(
        "solid-for-each-representation",
        "a solid counted once for each representation that holds it",
        copy_shared_solids,
    ),
    SeededFault::misplacing(
        "ignores-own-solid",
        "an assembly's own solid were ignored",
        |model| {
            for usage in Usage::all(model) {
                let Some(mut shape) = model.0.get(&usage.parent_shape).cloned() else {
                    continue;
                };
                let mut items = members(&shape, REPRESENTATION::ITEMS);
                items.retain(|item| !is_solid(item, model));
                shape.set(REPRESENTATION::ITEMS, Value::List(items));
                model.0.insert(&usage.parent_shape, shape);
            }
        },
    ),
    SeededFault::new(
        "drops-empty-parts",
        "a component without geometry were dropped",
        drop_empty_parts,
    ),
    SeededFault::new(
        "first-root-only",
        "only the first root product were read",
        |model| {
            for root in roots(model).iter().skip(1) {
                forget_product(model, root);
            }
        },
    ),
];

fn take_units_of_parents(model: &mut Model) {
    let context =
        |model: &Model, shape: &str| target(model.0.get(shape)?, REPRESENTATION::CONTEXT_OF_ITEMS);
    let usages = Usage::all(model);
    // Each round carries the units at least one level down.
    for usage in usages.iter().cycle().take(usages.len().pow(2)) {
        let parents =
            context(model, &usage.parent_shape).and_then(|name| model.0.get(&name).cloned());
        if let (Some(parents), Some(own)) = (parents, context(model, &usage.child_shape)) {
            model.0.insert(&own, parents);
        }
    }
}

fn drop_empty_parts(model: &mut Model) {
    let usages = Usage::all(model);
    for usage in &usages {
        // A shape with components, or with a related solid, is an end of more relationships than
        // those of its own uses.
        let is_end = |link: &Instance| {
            [REP_1, REP_2]
                .iter()
                .any(|&end| target(link, end).as_ref() == Some(&usage.child_shape))
        };
        let links = model.0.iter().filter(|(_, link)| is_end(link)).count();
        let uses = usages
            .iter()
            .filter(|other| other.child == usage.child)
            .count();
        let is_plain = |shape: &Instance| shape.kinds() == [SHAPE_REPRESENTATION];
        if links == uses && model.0.get(&usage.child_shape).is_some_and(is_plain) {
            usages
                .iter()
                .filter(|other| other.child == usage.child)
                .for_each(|other| other.forget(model));
            forget_product(model, &usage.child);
        }
    }
}

fn is_solid(item: &Value, model: &Model) -> bool {
    model
        .0
        .follow(item)
        .is_some_and(|item| item.is(MANIFOLD_SOLID_BREP))
}

fn holds_solid(shape: Option<&Instance>, model: &Model) -> bool {
    shape.is_some_and(|shape| {
        members(shape, REPRESENTATION::ITEMS)
            .iter()
            .any(|item| is_solid(item, model))
    })
}

/// Forgets some of the relationships without a transform.
fn forget_relationships(model: &mut Model, is_lost: fn(&Instance, &Model) -> bool) {
    model.each(SHAPE_REPRESENTATION_RELATIONSHIP, |relationship, model| {
        if !relationship.is(REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION)
            && is_lost(relationship, model)
        {
            *relationship = harmless();
        }
    });
}

fn copy_shared_solids(model: &mut Model) {
    model.each(SHAPE_REPRESENTATION_RELATIONSHIP, |relationship, model| {
        let ends = model
            .at(relationship, REP_1)
            .zip(model.at(relationship, REP_2));
        let Some(((first, second), name)) = ends.zip(target(relationship, REP_2)) else {
            return;
        };
        let (shared, second) = (members(first, REPRESENTATION::ITEMS), second.clone());
        let mut items = members(&second, REPRESENTATION::ITEMS);
        for item in &mut items {
            if let Some(solid) = model
                .0
                .follow(item)
                .filter(|_| shared.contains(item) && is_solid(item, model))
            {
                *item = model.add(solid.clone());
            }
        }
        model.0.insert(
            &name,
            second.with(REPRESENTATION::ITEMS, Value::List(items)),
        );
    });
}
