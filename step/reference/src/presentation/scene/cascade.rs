//! Decides which styles apply to an instance, on the way down from a window to an element.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use step_ats_entities::kinds::*;
use step_ats_entities::{Entity, Model};

use crate::presentation::appearance::Appearance;
use crate::presentation::budget::{Budget, Exhausted};
use crate::presentation::tree::{overridden_by, styled_items_in, target_of};
use crate::units::Context;

/// What an instance takes from those above it, and hands on to its parts.
#[derive(Clone, Default)]
pub(super) struct EffectiveStyle {
    pub appearance: Appearance,
    pub is_hidden: bool,
}

/// A styled item, which counts only within the representation that holds it.
#[derive(Clone, Copy)]
struct Styling<'m> {
    item: Entity<'m>,
    holder: Entity<'m>,
    millimetres: f64,
}

pub(super) struct Cascade<'a, 'm> {
    /// By the index of what they style.
    stylings: FxHashMap<usize, SmallVec<[Styling<'m>; 1]>>,
    /// What is invisible, each with the contexts in which it is; `None` for everywhere.
    invisible: FxHashMap<usize, Vec<Option<Entity<'m>>>>,
    appearances: FxHashMap<(usize, u64), Appearance>,
    /// The instances above the present one, each with the length of `replaced` before it.
    path: Vec<(usize, usize)>,
    /// How often each instance is on the path.
    on_path: Vec<u8>,
    /// The styled items that are overridden on the path.
    replaced: Vec<usize>,
    is_replaced: FxHashSet<usize>,
    budget: &'a Budget,
}

impl<'a, 'm> Cascade<'a, 'm> {
    pub fn new(model: &'m Model<'m>, budget: &'a Budget) -> Self {
        Self {
            stylings: stylings(model),
            invisible: invisible(model),
            appearances: FxHashMap::default(),
            path: Vec::new(),
            on_path: vec![0; model.document().len()],
            replaced: Vec::new(),
            is_replaced: FxHashSet::default(),
            budget,
        }
    }

    pub fn depth(&self) -> usize {
        self.path.len()
    }

    pub fn is_on_path(&self, entity: Entity<'_>) -> bool {
        self.on_path[entity.index()] > 0
    }

    /// Goes back up until the path has this length.
    pub fn rise_to(&mut self, depth: usize) {
        for (index, replaced) in self.path.drain(depth..).rev() {
            self.on_path[index] -= 1;
            for item in self.replaced.drain(replaced..) {
                self.is_replaced.remove(&item);
            }
        }
    }

    /// Goes down to an instance and changes the effective style. Says whether it has a style of its own.
    pub fn enter(
        &mut self,
        entity: Entity<'m>,
        effective: &mut EffectiveStyle,
    ) -> Result<bool, Exhausted> {
        if !self.is_on_path(entity) {
            self.path.push((entity.index(), self.replaced.len()));
            self.on_path[entity.index()] += 1;
        }
        effective.is_hidden |= self.is_invisible(entity);
        let all = self
            .stylings
            .get(&entity.index())
            .map_or(&[][..], |all| all);
        self.budget.visit(1 + all.len())?;
        let applying = all.iter().copied().filter(|styling| self.applies(styling));
        let mut winners: SmallVec<[Styling<'m>; 2]> = applying.collect();
        for styling in &winners {
            self.replace_those_overridden_by(styling.item)?;
        }
        winners.retain(|styling| !self.is_replaced.contains(&styling.item.index()));
        if winners.is_empty() {
            return Ok(false);
        }
        if winners
            .iter()
            .all(|styling| self.is_invisible(styling.item))
        {
            effective.is_hidden = true;
        } else {
            winners.retain(|styling| !self.is_invisible(styling.item));
        }
        effective.appearance = self.appearance_of(&winners);
        Ok(true)
    }

    fn applies(&self, styling: &Styling<'m>) -> bool {
        let mut contexts =
            (styling.item).entities(CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM::STYLE_CONTEXT);
        self.is_on_path(styling.holder)
            && contexts.all(|context| self.is_on_path(context))
            && self.assignments(styling.item).next().is_some()
    }

    /// A styled item's assignments that are for any context, or for one on the path.
    fn assignments(&self, item: Entity<'m>) -> impl Iterator<Item = Entity<'m>> {
        item.entities(STYLED_ITEM::STYLES).filter(|assignment| {
            let context = assignment.entity(PRESENTATION_STYLE_BY_CONTEXT::STYLE_CONTEXT);
            context.is_none_or(|context| self.is_on_path(context))
        })
    }

    fn replace_those_overridden_by(&mut self, mut item: Entity<'m>) -> Result<(), Exhausted> {
        while let Some(older) = overridden_by(item).filter(|it| self.is_replaced.insert(it.index()))
        {
            self.budget.visit(1)?;
            self.replaced.push(older.index());
            item = older;
        }
        Ok(())
    }

    fn is_invisible(&self, entity: Entity<'_>) -> bool {
        let mut contexts = self.invisible.get(&entity.index()).into_iter().flatten();
        contexts.any(|context| context.is_none_or(|context| self.is_on_path(context)))
    }

    fn appearance_of(&mut self, stylings: &[Styling<'m>]) -> Appearance {
        let mut combined = Appearance::default();
        for styling in stylings {
            let assignments: SmallVec<[_; 2]> = self.assignments(styling.item).collect();
            for assignment in assignments {
                let key = (assignment.index(), styling.millimetres.to_bits());
                let read = || Appearance::of(assignment, styling.millimetres);
                combined.combine(self.appearances.entry(key).or_insert_with(read));
            }
        }
        combined
    }
}

fn stylings<'m>(model: &'m Model<'m>) -> FxHashMap<usize, SmallVec<[Styling<'m>; 1]>> {
    let mut stylings: FxHashMap<_, SmallVec<_>> = FxHashMap::default();
    for holder in model.instances_of(REPRESENTATION) {
        let millimetres = Context::of(holder).millimetres;
        for item in styled_items_in(holder) {
            if let Some(target) = target_of(item) {
                stylings.entry(target.index()).or_default().push(Styling {
                    item,
                    holder,
                    millimetres,
                });
            }
        }
    }
    stylings
}

fn invisible<'m>(model: &'m Model<'m>) -> FxHashMap<usize, Vec<Option<Entity<'m>>>> {
    let mut invisible: FxHashMap<_, Vec<_>> = FxHashMap::default();
    for invisibility in model.instances_of(INVISIBILITY) {
        let context = invisibility.entity(CONTEXT_DEPENDENT_INVISIBILITY::PRESENTATION_CONTEXT);
        for item in invisibility.entities(INVISIBILITY::INVISIBLE_ITEMS) {
            let on_layer = item.entities(PRESENTATION_LAYER_ASSIGNMENT::ASSIGNED_ITEMS);
            for hidden in on_layer.chain([item]) {
                invisible.entry(hidden.index()).or_default().push(context);
            }
        }
    }
    invisible
}
