//! Seeded faults: mistakes that a real importer could make.
//!
//! Each is a rewrite of the model in front of the reference processor, or a wrapper around its
//! answer. `selftest` shows that the suite catches them all, and a diagnosis names the ones that
//! give the same wrong answer as a real processor.

mod curves;
mod diagnosis;
mod frame;
mod maps;
mod rewrite;
mod solids;
mod styles;
mod turning;
mod units;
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
    rewrite: fn(&mut Model),
    effect: Effect,
}

#[derive(PartialEq)]
enum Effect {
    /// The rewrite gives the model that the importer believes it has read.
    Misreads,
    /// The rewrite takes out the faces that the importer builds the wrong way round.
    TurnsFaces,
}

impl SeededFault {
    const fn new(id: &'static str, as_if: &'static str, rewrite: fn(&mut Model)) -> Self {
        Self {
            id,
            as_if,
            rewrite,
            effect: Effect::Misreads,
        }
    }

    const fn turning(id: &'static str, as_if: &'static str, take_out: fn(&mut Model)) -> Self {
        Self {
            id,
            as_if,
            rewrite: take_out,
            effect: Effect::TurnsFaces,
        }
    }

    /// The rewritten model, unless the fault has nothing to act on.
    fn apply(&self, model: &Model) -> Option<Model> {
        let mut rewritten = model.clone();
        (self.rewrite)(&mut rewritten);
        (rewritten != *model).then_some(rewritten)
    }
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
        let with = |effect| faults.iter().filter(move |fault| fault.effect == effect);
        let mut model = Cow::Borrowed(&self.model);
        for fault in with(Effect::Misreads) {
            model = Cow::Owned(fault.apply(&model)?);
        }
        let rests: Vec<Model> = with(Effect::TurnsFaces)
            .map(|fault| fault.apply(&model))
            .collect::<Option<_>>()?;
        let mut shown = self.read(&model);
        for rest in &rests {
            turning::turn_missing_faces(&mut shown, &self.read(rest))?;
        }
        Some(shown)
    }

    fn read(&self, model: &Model) -> Observation {
        let mut observation = Reference::answer(Document::parse(model.file()).as_ref());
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
