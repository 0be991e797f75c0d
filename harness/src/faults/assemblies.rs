//! Faults in placing the components of an assembly of products.

use std::collections::{BTreeSet, HashMap, HashSet};

use step_ats_entities::Attribute;
use step_ats_entities::draft::{Instance, Value};
use step_ats_entities::kinds::{
    ITEM_DEFINED_TRANSFORMATION::{TRANSFORM_ITEM_1 as ITEM_1, TRANSFORM_ITEM_2 as ITEM_2},
    REPRESENTATION_RELATIONSHIP::{REP_1, REP_2},
    *,
};

use super::frame::{AXES, Frame};
use super::maps::{invert, reset};
use super::rewrite::{clear, harmless, members};
use super::usages::{Usage, forget_product, roots, target, unfold};
use super::{Model, SeededFault};

pub(super) const FAULTS: &[SeededFault] = &[
    SeededFault::misplacing("ignores-item-1", "transform_item_1 were ignored", |model| {
        change_placements(model, ITEM_1, reset)
    }),
    SeededFault::misplacing(
        "item-1-not-inverted",
        "transform_item_1 were applied, not undone",
        |model| change_placements(model, ITEM_1, invert),
    ),
    SeededFault::misplacing(
        "item-1-after-item-2",
        "transform_item_1 were undone after transform_item_2 was applied",
        |model| change_motions(model, |usage| usage.from.inverse().after(usage.at)),
    ),
    SeededFault::misplacing(
        "ignores-component-axes",
        "components were shifted but not turned",
        |model| {
            for item in [ITEM_1, ITEM_2] {
                change_placements(model, item, |placement, _| clear(placement, &AXES));
            }
        },
    ),
    SeededFault::misplacing(
        "transposes-component-axes",
        "components were turned the other way",
        |model| {
            change_motions(model, |usage| {
                let mut motion = usage.motion();
                motion.axes = motion.axes.transpose();
                motion
            })
        },
    ),
    SeededFault::misplacing(
        "inverts-placements",
        "each component were moved backwards",
        |model| change_motions(model, |usage| usage.motion().inverse()),
    ),
    SeededFault::misplacing(
        "one-placement-for-all-uses",
        "every use of a product had the placement of the first",
        |model| {
            let mut first = HashMap::new();
            change_motions(model, |usage| {
                *first.entry(usage.child.clone()).or_insert(usage.motion())
            })
        },
    ),
    SeededFault::misplacing(
        "composes-backwards",
        "the placements of nested levels were composed in the wrong order",
        |model| {
            unfold(model, |path| {
                path.iter().rev().copied().reduce(Frame::after)
            })
        },
    ),
    SeededFault::misplacing(
        "innermost-placement-only",
        "the placement of a sub-assembly were ignored",
        |model| unfold(model, |path| path.last().copied()),
    ),
    SeededFault::misplacing(
        "ignores-placements",
        "the placements of components were ignored",
        |model| {
            for item in [ITEM_1, ITEM_2] {
                change_placements(model, item, reset);
            }
        },
    ),
    SeededFault::misplacing(
        "sixteen-levels-only",
        "components below the sixteenth level were lost",
        |model| stop_below(model, 16),
    ),
    SeededFault::misplacing(
        "one-level-only",
        "the components of a sub-assembly were lost",
        |model| stop_below(model, 1),
    ),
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

/// Changes each placement where it is, so that it stays in its representation.
fn change_placements(model: &mut Model, item: Attribute, change: fn(&mut Instance, &mut Model)) {
    let names = model
        .0
        .iter()
        .filter_map(|(_, instance)| target(instance, item));
    for name in BTreeSet::from_iter(names) {
        if let Some(mut placement) = model.0.get(&name).cloned() {
            change(&mut placement, model);
            model.0.insert(&name, placement);
        }
    }
}

fn change_motions(model: &mut Model, mut motion: impl FnMut(&Usage) -> Frame) {
    for usage in Usage::all(model) {
        let wrong = motion(&usage);
        if wrong != usage.motion() {
            usage.add_copy(model, &usage, wrong);
            usage.forget(model);
        }
    }
}

fn stop_below(model: &mut Model, levels: usize) {
    unfold(model, |path| {
        let motion = path.iter().copied().reduce(Frame::after);
        motion.filter(|_| path.len() <= levels)
    });
}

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
