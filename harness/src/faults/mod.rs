//! Seeded faults: mistakes that a real importer could make.
//!
//! Each is a rewrite of the model in front of the reference processor, or a wrapper around its
//! answer. `selftest` shows that the suite catches them all, and a diagnosis names the ones that
//! give the same wrong answer as a real processor.

mod assemblies;
mod components;
mod curves;
mod diagnosis;
mod frame;
mod maps;
mod names;
mod rewrite;
mod solids;
mod styles;
mod turning;
mod units;
mod usages;
mod wireframes;

use std::borrow::Cow;

use step_ats_entities::draft::Draft;
use step_ats_observation::Observation;
use step_ats_part21::Document;

pub(crate) use diagnosis::diagnose;
use rewrite::Model;

use crate::processors::Reference;

/// A mistake in reading a valid file.
pub(crate) struct SeededFault {
    pub id: &'static str,
    /// What follows "behaves as if".
    pub as_if: &'static str,
    effect: Effect,
}

type Rewrite = fn(&mut Model);

enum Effect {
    /// The rewrite gives the model that the importer believes it has read.
    Misreads(Rewrite),
    /// The same for its shapes, while its tree of products is right.
    Misplaces(Rewrite),
    /// The rewrite takes out the faces that the importer builds the wrong way round.
    TurnsFaces(Rewrite),
    /// The shapes are right, and something else in the answer is changed.
    Misreports(fn(&mut Observation)),
}

impl SeededFault {
    const fn new(id: &'static str, as_if: &'static str, rewrite: Rewrite) -> Self {
        Self::with(id, as_if, Effect::Misreads(rewrite))
    }

    const fn misplacing(id: &'static str, as_if: &'static str, rewrite: Rewrite) -> Self {
        Self::with(id, as_if, Effect::Misplaces(rewrite))
    }

    const fn turning(id: &'static str, as_if: &'static str, take_out: Rewrite) -> Self {
        Self::with(id, as_if, Effect::TurnsFaces(take_out))
    }

    const fn misreporting(
        id: &'static str,
        as_if: &'static str,
        change: fn(&mut Observation),
    ) -> Self {
        Self::with(id, as_if, Effect::Misreports(change))
    }

    const fn with(id: &'static str, as_if: &'static str, effect: Effect) -> Self {
        Self { id, as_if, effect }
    }
}

/// A changed copy, unless the change has nothing to act on.
fn changed<T: Clone + PartialEq>(original: &T, change: fn(&mut T)) -> Option<T> {
    let mut copy = original.clone();
    change(&mut copy);
    (copy != *original).then_some(copy)
}

/// Every fault. Of two that can have the same effect, the narrower comes first.
pub(crate) fn all() -> impl Iterator<Item = &'static SeededFault> {
    let groups = [
        solids::FAULTS,
        units::FAULTS,
        maps::FAULTS,
        curves::FAULTS,
        wireframes::FAULTS,
        styles::FAULTS,
        assemblies::FAULTS,
        components::FAULTS,
        names::FAULTS,
    ];
    groups.into_iter().flatten()
}

/// One file, ready to be read with faults.
pub(crate) struct Specimen {
    /// What the reference processor says of the file as it is.
    pub right: Observation,
    model: Model,
}

impl Specimen {
    pub(crate) fn new(file: Vec<u8>) -> Self {
        let read = Document::parse(file);
        Self {
            right: Reference::answer(read.as_ref()),
            model: Model(read.as_ref().map(Draft::of).unwrap_or_default()),
        }
    }

    /// What an importer with these faults would say, unless one of them has nothing to act on.
    pub(crate) fn read_with(&self, faults: &[&SeededFault]) -> Option<Observation> {
        let effects = || faults.iter().map(|fault| &fault.effect);
        let mut model = Cow::Borrowed(&self.model);
        for effect in effects() {
            if let Effect::Misreads(rewrite) = effect {
                model = Cow::Owned(changed(&*model, *rewrite)?);
            }
        }
        let mut tree = None;
        for effect in effects() {
            if let Effect::Misplaces(rewrite) = effect {
                let misplaced = changed(&*model, *rewrite)?;
                tree.get_or_insert_with(|| self.read(&model).products);
                model = Cow::Owned(misplaced);
            }
        }
        let mut shown = self.read(&model);
        if let Some(tree) = tree {
            shown.products = tree;
        }
        for effect in effects() {
            match effect {
                Effect::TurnsFaces(take_out) => {
                    let rest = self.read(&changed(&*model, *take_out)?);
                    turning::turn_missing_faces(&mut shown, &rest)?;
                }
                Effect::Misreports(change) => shown = changed(&shown, *change)?,
                Effect::Misreads(_) | Effect::Misplaces(_) => {}
            }
        }
        Some(shown)
    }

    fn read(&self, model: &Model) -> Observation {
        let mut observation = match *model == self.model {
            true => self.right.clone(),
            false => Reference::answer(Document::parse(model.file()).as_ref()),
        };
        // The importer is wrong without a word: only what it built can give it away.
        observation.accepted = true;
        observation.findings.clear();
        observation.message = None;
        // A representation that lost its place in the assembly is not shown beside it.
        let was_nested = |instance| {
            self.right
                .shapes
                .iter()
                .flatten()
                .any(|shape| shape.nested && shape.instance == instance)
        };
        for shape in observation.shapes.iter_mut().flatten() {
            shape.nested |= was_nested(shape.instance);
        }
        observation
    }

    /// What a checker would say that leaves one rule unchecked, unless the file keeps that rule.
    pub(crate) fn read_without(&self, rule: &str) -> Option<Observation> {
        self.right
            .findings
            .iter()
            .find(|finding| finding.rule == rule)?;
        let mut observation = self.right.clone();
        observation.findings.retain(|finding| finding.rule != rule);
        observation.accepted = observation.errors().count() == 0;
        observation.message = None;
        Some(observation)
    }
}
