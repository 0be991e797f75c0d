//! The run itself. Models go in batches of a fixed size, each judged against the kinds known when
//! it began, so the outcome does not depend on the number of threads.

use std::collections::BTreeMap;
use std::time::Instant;

use anyhow::Result;
use indicatif::ProgressBar;
use rayon::prelude::*;
use step_ats_reports::Verdict;

use super::failure_class::FailureClass;
use super::plan::Plan;
use super::saving::Folder;
use super::trial::{Sign, Trial, checks};
use crate::judge::CheckKey;
use crate::runner::Runner;

const BATCH: u64 = 64;

pub(crate) struct Search<'a> {
    pub(super) runner: &'a Runner<'a>,
    pub(super) plan: &'a Plan,
    pub(super) folder: Folder,
    deadline: Option<Instant>,
    pub(super) kinds: Vec<FailureClass>,
    pub(super) tally: Tally,
}

/// How the models fared.
#[derive(Default)]
pub(super) struct Tally {
    pub verdicts: BTreeMap<Verdict, u64>,
    /// How many passed a check other than that the processor survived.
    pub checked: u64,
    pub ran_out_of_time: bool,
}

/// What became of one model.
struct Outcome {
    verdict: Verdict,
    is_checked: bool,
    sifted: Sifted,
}

/// A failure, with the known kinds taken out of it.
struct Sifted {
    /// The positions of those kinds.
    known: Vec<usize>,
    /// What still fails.
    rest: Option<(Trial, Sign)>,
}

impl<'a> Search<'a> {
    pub(crate) fn new(
        runner: &'a Runner<'a>,
        plan: &'a Plan,
        folder: Folder,
        deadline: Option<Instant>,
    ) -> Self {
        Self {
            runner,
            plan,
            folder,
            deadline,
            kinds: Vec::new(),
            tally: Tally::default(),
        }
    }

    /// Runs up to `count` models on the current thread pool.
    pub(crate) fn run(&mut self, count: u64, progress: &ProgressBar) -> Result<()> {
        for first in (0..count).step_by(BATCH as usize) {
            let batch: Vec<u64> = (first..count.min(first.saturating_add(BATCH))).collect();
            let outcomes = batch
                .par_iter()
                .with_max_len(1)
                .map(|&index| self.try_model(index, progress));
            let outcomes = outcomes.collect::<Result<Vec<_>>>()?;
            self.tally.ran_out_of_time = outcomes.iter().any(Option::is_none);
            let mut unexplained = Vec::new();
            for (index, outcome) in batch.into_iter().zip(outcomes) {
                if let Some(outcome) = outcome {
                    *self.tally.verdicts.entry(outcome.verdict).or_default() += 1;
                    self.tally.checked += u64::from(outcome.is_checked);
                    unexplained.extend(
                        self.credit(index, outcome.sifted)
                            .map(|(trial, _)| (index, trial)),
                    );
                }
            }
            for (index, trial) in unexplained {
                self.investigate(index, trial, progress)?;
            }
            if self.tally.ran_out_of_time {
                break;
            }
        }
        Ok(())
    }

    pub(crate) fn has_failures(&self) -> bool {
        !self.kinds.is_empty()
    }

    pub(crate) fn has_checked(&self) -> bool {
        self.tally.checked > 0
    }

    fn is_late(&self) -> bool {
        self.deadline
            .is_some_and(|deadline| Instant::now() >= deadline)
    }

    /// `None` once the time is up.
    fn try_model(&self, index: u64, progress: &ProgressBar) -> Result<Option<Outcome>> {
        let Some(model) = (!self.is_late()).then(|| self.plan.model(index)).flatten() else {
            return Ok(None);
        };
        let trial = Trial::run(self.runner, model)?;
        let verdict = trial.result.verdict;
        let is_checked = verdict == Verdict::Pass
            && checks(&trial.result, Verdict::Pass)
                .any(|check| CheckKey::of(check) != Some(CheckKey::Survives));
        let sifted = self.sift(index, trial)?;
        progress.inc(1);
        Ok(Some(Outcome {
            verdict,
            is_checked,
            sifted,
        }))
    }

    /// Takes the triggers of known kinds out of a model until it passes, or fails in a new way.
    fn sift(&self, index: u64, mut trial: Trial) -> Result<Sifted> {
        let mut known = Vec::new();
        loop {
            if let Some(sign) = self.new_sign(&trial, |_| true) {
                return Ok(Sifted {
                    known,
                    rest: Some((trial, sign)),
                });
            }
            let covers =
                |kind: &FailureClass| trial.signs.iter().any(|sign| kind.covers(&trial, sign));
            let covering: Vec<usize> = (0..self.kinds.len())
                .filter(|&at| covers(&self.kinds[at]))
                .collect();
            let dropped: Vec<_> = covering
                .iter()
                .filter_map(|&at| self.kinds[at].feature_to_drop(index / 7 + index))
                .collect();
            known.extend(covering);
            if dropped.is_empty() || self.is_late() {
                return Ok(Sifted { known, rest: None });
            }
            let model = dropped
                .into_iter()
                .fold(trial.model, |model, feature| model.without(feature));
            trial = Trial::run(self.runner, model)?;
        }
    }

    /// The first sign that is wanted, and that no known kind covers.
    fn new_sign(&self, trial: &Trial, is_wanted: impl Fn(&Sign) -> bool) -> Option<Sign> {
        let is_new = |sign: &&Sign| !self.kinds.iter().any(|kind| kind.covers(trial, sign));
        trial
            .signs
            .iter()
            .filter(|sign| is_wanted(sign))
            .find(is_new)
            .cloned()
    }

    fn credit(&mut self, index: u64, sifted: Sifted) -> Option<(Trial, Sign)> {
        for at in sifted.known {
            self.kinds[at].models.insert(index);
        }
        sifted.rest
    }

    /// Makes a new kind of a failure, unless one that was found since its batch began covers it.
    fn investigate(&mut self, index: u64, trial: Trial, progress: &ProgressBar) -> Result<()> {
        let sifted = self.sift(index, trial)?;
        let Some((trial, sign)) = self.credit(index, sifted) else {
            return Ok(());
        };
        // With no time to shrink, each failure would seem a kind of its own.
        let is_alike = |kind: &FailureClass| kind.is_cut_short && kind.sign.symptom == sign.symptom;
        if self.is_late() && self.kinds.iter().any(is_alike) {
            return Ok(());
        }
        progress.set_message(format!("shrinking; kinds so far: {}", self.kinds.len()));
        let (mut example, sign) = self.shrink(trial, sign)?;
        let is_cut_short = self.is_late();
        let saved = self.folder.save(self.runner, &mut example, &sign)?;
        let mut kind = FailureClass {
            example,
            sign,
            is_cut_short,
            models: [index].into(),
            saved,
        };
        // An earlier kind whose trigger holds this one's did not shrink as far as it could have.
        let is_special_case = |earlier: &mut FailureClass| {
            kind.can_be_avoided() && kind.covers(&earlier.example, &earlier.sign)
        };
        let special: Vec<FailureClass> = self.kinds.extract_if(.., is_special_case).collect();
        for earlier in special {
            kind.models.extend(earlier.models);
            earlier.saved.remove();
        }
        self.kinds.push(kind);
        progress.set_message(format!("kinds so far: {}", self.kinds.len()));
        Ok(())
    }

    /// Keeps to the symptom, and away from the triggers of known kinds.
    fn shrink(&self, trial: Trial, sign: Sign) -> Result<(Trial, Sign)> {
        let start = trial.model.clone();
        let (mut best, mut error) = ((trial, sign), None);
        let smallest = start.shrink(|model| {
            if error.is_some() || self.is_late() {
                return false;
            }
            let trial = Trial::run(self.runner, model.clone()).map_err(|cause| error = Some(cause));
            let failed = trial.ok().and_then(|trial| {
                Some((
                    self.new_sign(&trial, |sign| sign.resembles(&best.1))?,
                    trial,
                ))
            });
            failed.map(|(sign, trial)| best = (trial, sign)).is_some()
        });
        // It has the same file as the last that failed, and may lack features that did nothing.
        best.0.features = smallest.features();
        best.0.model = smallest;
        error.map_or(Ok(best), Err)
    }
}
