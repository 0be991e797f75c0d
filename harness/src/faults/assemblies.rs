//! Faults in placing the components of an assembly of products.

use std::collections::{BTreeSet, HashMap};

use step_ats_entities::Attribute;
use step_ats_entities::draft::Instance;
use step_ats_entities::kinds::ITEM_DEFINED_TRANSFORMATION::{
    TRANSFORM_ITEM_1 as ITEM_1, TRANSFORM_ITEM_2 as ITEM_2,
};

use super::frame::{AXES, Frame};
use super::maps::{invert, reset};
use super::rewrite::clear;
use super::usages::{Usage, target, unfold};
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
