//! Part 512: faceted boundary representation.

mod describe;
mod locate;
mod read;
pub(crate) mod rules;
mod solid;
#[cfg(test)]
mod tests;
mod where_rules;
mod work_limit;

pub(crate) use locate::locate;
pub(crate) use solid::Solid;
pub(crate) use work_limit::{can_check, can_locate};

use crate::part::ShapeRules;

pub(crate) const SHAPE_RULES: ShapeRules = ShapeRules {
    dimension: None,
    check: where_rules::check,
    keep_own_measures: |shape| {
        (shape.vertices, shape.edges) = (None, None);
        (shape.curves, shape.points) = (None, None);
    },
};
