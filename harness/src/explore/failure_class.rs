//! A kind of failure, and which other failures it accounts for.

use std::collections::BTreeSet;

use super::saving::Saved;
use super::trial::{Sign, Symptom, Trial};

pub(super) struct FailureClass {
    /// The shrunk model. Its features are the trigger.
    pub example: Trial,
    pub sign: Sign,
    /// Whether the time ran out before the model was as small as it can be.
    pub is_cut_short: bool,
    /// The places in the run of the failing models that had the trigger.
    pub models: BTreeSet<u64>,
    pub saved: Saved,
}

impl FailureClass {
    /// Whether the trial has the trigger, and a sign that the same fault could give.
    pub(super) fn covers(&self, trial: &Trial, sign: &Sign) -> bool {
        let family = self.example.model.family();
        let applies = match family.rule() {
            Some(_) => family == trial.model.family(),
            None => trial.parts.contains(&family.part()),
        };
        applies && self.example.features.is_subset(&trial.features) && self.accounts_for(sign)
    }

    /// With no trigger to take away, a kind accounts only for the values that it was seen to spoil.
    fn accounts_for(&self, sign: &Sign) -> bool {
        let is_exact = || {
            sign.symptom != Symptom::Mismeasures
                || self.built_nothing()
                || self.example.signs.contains(sign)
                || sign.is_of_list
        };
        self.sign.resembles(sign) && (self.can_be_avoided() || is_exact())
    }

    fn built_nothing(&self) -> bool {
        let observation = self.example.result.observation.as_ref();
        observation
            .and_then(|it| it.shapes.as_ref())
            .is_some_and(Vec::is_empty)
    }

    /// Whether both are likely one fault, which shows only together with other features: they have
    /// the same diagnosis, or none, and then need the same rewrite.
    fn has_same_cause(&self, other: &Self) -> bool {
        let (own, theirs) = (&self.example, &other.example);
        let is_alike = match (&own.result.diagnosis, &theirs.result.diagnosis) {
            (Some(own), Some(theirs)) => own == theirs,
            (None, None) => !own.model.rewrites().is_disjoint(&theirs.model.rewrites()),
            _ => false,
        };
        is_alike && own.model.family() == theirs.model.family() && self.sign.resembles(&other.sign)
    }

    pub(super) fn can_be_avoided(&self) -> bool {
        !self.example.features.is_empty()
    }

    /// A feature to leave out. Each gets its turn, or a fault that needs only that one stays hidden.
    pub(super) fn feature_to_drop(&self, turn: u64) -> Option<&'static str> {
        let features = &self.example.features;
        features
            .iter()
            .nth(turn.checked_rem(features.len() as u64)? as usize)
            .copied()
    }
}

/// Kinds by part and symptom. Each group has one likely cause, and starts with its simplest.
pub(super) fn grouped(kinds: &[FailureClass]) -> Vec<Vec<&FailureClass>> {
    let mut sorted: Vec<&FailureClass> = kinds.iter().collect();
    sorted.sort_by_key(|kind| {
        let Trial {
            model, features, ..
        } = &kind.example;
        (
            model.family().part(),
            kind.sign.symptom,
            features.len(),
            &kind.saved.case,
        )
    });
    let mut groups: Vec<Vec<&FailureClass>> = Vec::new();
    for kind in sorted {
        match groups
            .iter_mut()
            .find(|group| kind.has_same_cause(group[0]))
        {
            Some(group) => group.push(kind),
            None => groups.push(vec![kind]),
        }
    }
    groups
}
