//! Checks a representation against its context, and says what in it cannot be checked.

use rustc_hash::FxHashSet;
use step_ats_entities::Entity;
use step_ats_entities::kinds::*;

use super::references::for_each_part;
use super::rules::*;
use super::soundness::{Soundness, Traits, dimension_of};
use crate::findings::Findings;
use crate::representation::Representation;

/// Looks into representations. What several of them share is looked at once.
pub(crate) struct ContentCheck<'m> {
    soundness: &'m Soundness,
    seen: FxHashSet<(usize, Option<i64>)>,
    holders: FxHashSet<Entity<'m>>,
}

impl<'m> ContentCheck<'m> {
    pub fn new(soundness: &'m Soundness) -> Self {
        Self {
            soundness,
            seen: FxHashSet::default(),
            holders: FxHashSet::default(),
        }
    }

    /// `required` is the dimension that a rule of the part asks for. Where that rule is broken, the
    /// items are not blamed as well.
    pub fn check(
        &mut self,
        shape: &Representation<'m>,
        required: Option<i64>,
        found: &mut Findings,
    ) {
        check_context(shape.entity, found);
        self.note_opaque(shape.entity, found);
        let dimension = shape.context.dimension;
        if let Some(dimension) = dimension.filter(|&own| required.is_none_or(|due| due == own)) {
            self.check_dimensions(shape.entity, dimension, found);
        }
    }

    /// The same for some items alone, in a representation that has no rules of its own.
    pub fn check_items(
        &mut self,
        holder: &Representation<'m>,
        items: &[Entity<'m>],
        found: &mut Findings,
    ) {
        if self.holders.insert(holder.entity) {
            check_context(holder.entity, found);
        }
        for &item in items {
            self.note_opaque(item, found);
            if let Some(dimension) = holder.context.dimension {
                self.check_dimensions(item, dimension, found);
            }
        }
    }

    /// Names each instance under this one that is of an entity outside the table.
    pub fn note_opaque(&mut self, root: Entity<'m>, findings: &mut Findings) {
        self.descend(root, None, Traits::OPAQUE, |entity| {
            if entity.is(REPRESENTATION_CONTEXT) {
                return false;
            }
            if !entity.is_shape_data() {
                findings.unchecked(entity, format!("instances of {}", entity.type_name()));
            } else if refers_outside(entity) {
                findings.unchecked(entity, "references to instances that are not in the file");
            }
            entity.is_shape_data()
        });
    }

    pub(super) fn check_dimensions(&mut self, root: Entity<'m>, due: i64, findings: &mut Findings) {
        let foreign = Traits::foreign_to(Some(due));
        self.descend(root, Some(due), foreign, |entity| {
            let Some(own) = dimension_of(entity).filter(|&own| own != due) else {
                return entity.is_shape_data();
            };
            let name = entity.type_name();
            let message = format!("this {name} is {own}D, but is used in a {due}D context");
            findings
                .error(DIMENSION_MISMATCH, entity, message)
                .measured(own as f64);
            false
        });
    }

    /// Visits the instances that lead to a trait, going on below each while `visit` says so.
    fn descend(
        &mut self,
        root: Entity<'m>,
        purpose: Option<i64>,
        wanted: Traits,
        mut visit: impl FnMut(Entity<'m>) -> bool,
    ) {
        let mut pending = Vec::from_iter(self.soundness.of(root).has_any(wanted).then_some(root));
        while let Some(entity) = pending.pop() {
            if self.seen.insert((entity.index(), purpose)) && visit(entity) {
                for_each_part(entity, |part| {
                    if self.soundness.of(part).passed_on_by(part).has_any(wanted) {
                        pending.push(part);
                    }
                });
            }
        }
    }
}

fn refers_outside(entity: Entity<'_>) -> bool {
    use step_ats_part21::Value;
    fn is_outside(value: Value<'_>) -> bool {
        match value {
            Value::List(list) => list.iter().any(is_outside),
            Value::Typed(typed) => is_outside(typed.value()),
            other => matches!(other, Value::Dangling(_) | Value::External),
        }
    }
    let mut records = entity.instance().records();
    records.any(|record| is_outside(Value::List(record.parameters())))
}

fn check_context(representation: Entity<'_>, findings: &mut Findings) {
    let Some(context) = representation.entity(REPRESENTATION::CONTEXT_OF_ITEMS) else {
        return;
    };
    let role = "a context for geometry";
    findings.require(
        CONTEXT_NOT_GEOMETRIC,
        context,
        &[GEOMETRIC_REPRESENTATION_CONTEXT],
        role,
    );
    if refers_outside(context) {
        findings.unchecked(context, "references to instances that are not in the file");
    }
    super::units::check(context, findings);
}
