//! What changed from one run to another.

mod noise;
mod observation;

use std::collections::{BTreeMap, BTreeSet};

use crate::case::SURVIVES;
use crate::text::count;
use crate::{CaseResult, Outcome, Results, Verdict};

/// Numbers that differ by less than this share are the same, unless a processor is less precise.
const NOISE: f64 = 1e-9;

/// The differences between two runs.
#[derive(Clone, Debug)]
pub struct Diff<'a> {
    pub(crate) old: &'a Results,
    pub(crate) new: &'a Results,
    /// The cases of both runs, and the failures that only the new one has.
    pub(crate) cases: Vec<CaseDiff<'a>>,
    pub(crate) added: Vec<&'a CaseResult>,
    pub(crate) removed: Vec<&'a CaseResult>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct CaseDiff<'a> {
    pub(crate) old: Option<&'a CaseResult>,
    pub(crate) new: &'a CaseResult,
    pub(crate) direction: Direction,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Worse,
    Better,
    /// Another verdict, but neither a pass nor a failure was gained, and no pass lost.
    Sideways,
    Same,
}

impl<'a> Diff<'a> {
    /// Pairs the cases of two runs by their ids.
    pub fn new(old: &'a Results, new: &'a Results) -> Self {
        let mut unpaired: BTreeMap<_, _> = old.cases.iter().map(|it| (&it.id, it)).collect();
        let (mut cases, mut added) = (Vec::new(), Vec::new());
        for new in &new.cases {
            let old = unpaired.remove(&new.id);
            if old.is_none() && new.verdict != Verdict::Fail {
                added.push(new);
                continue;
            }
            let direction = old.map_or(Direction::Worse, |old| direction(old, new));
            cases.push(CaseDiff {
                old,
                new,
                direction,
            });
        }
        Self {
            old,
            new,
            cases,
            added,
            removed: unpaired.into_values().collect(),
        }
    }

    /// `Failed` if there is a regression: a pass lost, a new failure, or a check that newly fails
    /// in a case that failed before. `NothingChecked` if the runs have no case in common.
    pub fn outcome(&self) -> Outcome {
        match (self.number(Direction::Worse), self.in_common()) {
            (_, 0) => Outcome::NothingChecked,
            (0, _) => Outcome::Passed,
            _ => Outcome::Failed,
        }
    }

    pub(crate) fn in_common(&self) -> usize {
        self.cases.iter().filter(|it| it.old.is_some()).count()
    }

    /// `2 regressions, 1 improvement`.
    pub(crate) fn movement(&self) -> String {
        let worse = count(self.number(Direction::Worse), "regression");
        let better = count(self.number(Direction::Better), "improvement");
        match self.number(Direction::Sideways) {
            0 => format!("{worse}, {better}"),
            others => format!("{worse}, {better}, {}", count(others, "other change")),
        }
    }

    /// The lines of the observation that went and came; `true` marks those that came.
    pub(crate) fn observations(&self, case: &CaseDiff<'_>) -> Vec<(bool, String)> {
        let precisions = [self.old, self.new].map(|run| run.processor.precision);
        let noise = precisions.into_iter().flatten().fold(NOISE, f64::max);
        let old = case.old.and_then(|old| old.observation.as_ref());
        match (old, &case.new.observation) {
            (Some(old), Some(new)) => observation::changes(old, new, noise),
            // All of the only observation would be listed, and say nothing.
            _ => Vec::new(),
        }
    }

    fn number(&self, direction: Direction) -> usize {
        let cases = self.cases.iter();
        cases.filter(|it| it.direction == direction).count()
    }
}

fn direction(old: &CaseResult, new: &CaseResult) -> Direction {
    match (old.verdict, new.verdict) {
        (Verdict::Fail, Verdict::Fail) if breaks_a_check(old, new) => Direction::Worse,
        (before, after) if before == after => Direction::Same,
        (Verdict::Pass, _) | (_, Verdict::Fail) => Direction::Worse,
        (_, Verdict::Pass) => Direction::Better,
        _ => Direction::Sideways,
    }
}

/// Whether a check that passed now fails.
fn breaks_a_check(old: &CaseResult, new: &CaseResult) -> bool {
    fn keys(case: &CaseResult, verdict: Verdict) -> BTreeSet<&str> {
        let checks = case.criteria.iter().flat_map(|it| &it.checks);
        let checks = checks.filter(|check| check.verdict == verdict);
        checks.map(|check| check.key.as_str()).collect()
    }
    let mut passed = keys(old, Verdict::Pass);
    // A case states this check only when it fails.
    passed.insert(SURVIVES);
    let passed = &passed - &keys(old, Verdict::Fail);
    !passed.is_disjoint(&keys(new, Verdict::Fail))
}
