//! Shrinks a model: first by whole features, then by single choices, until nothing more can go.

use proptest::strategy::ValueTree;

use crate::Model;
use crate::choices::Feature;

#[derive(Clone, Copy)]
enum Step {
    Ban(Feature),
    Lower { key: u64, to: u32 },
}

/// Tries one simpler model after another. Each step only takes away, so it comes to an end.
pub(crate) struct Shrinker {
    /// The simplest model that is known to fail.
    best: Model,
    trial: Option<Model>,
    /// The rest of this round, last first.
    steps: Vec<Step>,
    round_helped: bool,
}

impl Shrinker {
    pub(crate) fn new(model: Model) -> Self {
        Self {
            best: model,
            trial: None,
            steps: Vec::new(),
            round_helped: true,
        }
    }

    fn next_trial(&mut self) -> bool {
        while let Some(step) = self.next_step() {
            match self.apply(step) {
                Some(model) if model.has_same_file(&self.best) => self.best = model,
                Some(model) => {
                    self.trial = Some(model);
                    return true;
                }
                None => {}
            }
        }
        false
    }

    fn next_step(&mut self) -> Option<Step> {
        if self.steps.is_empty() && std::mem::take(&mut self.round_helped) {
            self.steps = round(&self.best);
        }
        self.steps.pop()
    }

    /// `None` if an earlier step has made this one pointless.
    fn apply(&self, step: Step) -> Option<Model> {
        let mut draws = self.best.draws.iter();
        match step {
            Step::Ban(feature) => draws
                .any(|draw| draw.feature == feature)
                .then(|| self.best.without(feature)),
            Step::Lower { key, to } => draws
                .any(|draw| draw.key == key && draw.value > to)
                .then(|| self.best.changed(|script| script.fixed.extend([(key, to)]))),
        }
    }
}

/// The steps of one round, last first. Choices come in the order they were made: large parts first.
fn round(model: &Model) -> Vec<Step> {
    let mut steps: Vec<Step> = model.features().into_iter().map(Step::Ban).collect();
    for draw in model.draws.iter() {
        let lower = 0..if draw.ordered { draw.value } else { 1 };
        steps.extend(lower.map(|to| Step::Lower { key: draw.key, to }));
    }
    steps.reverse();
    steps
}

impl ValueTree for Shrinker {
    type Value = Model;

    fn current(&self) -> Model {
        self.trial.as_ref().unwrap_or(&self.best).clone()
    }

    fn simplify(&mut self) -> bool {
        if let Some(failed) = self.trial.take() {
            self.best = failed;
            self.round_helped = true;
        }
        self.next_trial()
    }

    /// After the last trial this falls back on the best model, which counts as one more move.
    fn complicate(&mut self) -> bool {
        let had_trial = self.trial.take().is_some();
        if had_trial {
            self.next_trial();
        }
        had_trial
    }
}
