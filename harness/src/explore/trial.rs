//! One model given to the processor, and the signs of what went wrong.

use std::collections::BTreeSet;

use anyhow::{Context, Result};
use step_ats_generators::Model;
use step_ats_reports::{CaseResult, Check, Verdict};

use crate::judge::CheckKey;
use crate::runner::Runner;

/// The ways to fail, the gravest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Symptom {
    Breaks,
    Rejects,
    Accepts,
    NamesWrongRules,
    WritesInvalid,
    Mismeasures,
}

impl Symptom {
    /// A word for a file's name, and the words for a person.
    pub(super) fn words(self) -> [&'static str; 2] {
        match self {
            Self::Breaks => ["breaks", "breaks down on"],
            Self::Rejects => ["rejects", "rejects"],
            Self::Accepts => ["accepts", "accepts"],
            Self::NamesWrongRules => ["misreports", "reports the wrong rules for"],
            Self::WritesInvalid => ["miswrites", "writes an invalid file for"],
            Self::Mismeasures => ["misreads", "gives wrong values for"],
        }
    }
}

/// A symptom, with the value that was wrong or the rule that was cited, if any.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Sign {
    pub symptom: Symptom,
    pub detail: String,
    /// Whether the wrong value only lists others.
    pub is_of_list: bool,
}

impl Sign {
    /// Whether one fault could well give both. Which values a fault spoils depends on the model.
    pub(super) fn resembles(&self, other: &Self) -> bool {
        self.symptom == other.symptom
            && (self.symptom == Symptom::Mismeasures || self.detail == other.detail)
    }
}

pub(super) struct Trial {
    pub model: Model,
    pub features: BTreeSet<&'static str>,
    /// The model's own part, and that of its shape.
    pub parts: Vec<u16>,
    pub result: CaseResult,
    pub signs: BTreeSet<Sign>,
}

impl Trial {
    pub(super) fn run(runner: &Runner<'_>, model: Model) -> Result<Self> {
        let case = model
            .case()
            .context("a generator made a case that does not load")?;
        let result = runner.run(&case)?;
        let signs = checks(&result, Verdict::Fail)
            .filter_map(|check| sign(check, &result))
            .collect();
        Ok(Self {
            features: model.features(),
            model,
            parts: case.needs(),
            result,
            signs,
        })
    }
}

pub(super) fn checks(result: &CaseResult, verdict: Verdict) -> impl Iterator<Item = &Check> {
    let all = result
        .criteria
        .iter()
        .flat_map(|criterion| &criterion.checks);
    all.filter(move |check| check.verdict == verdict)
}

fn sign(check: &Check, result: &CaseResult) -> Option<Sign> {
    let cited = || {
        let errors = result
            .observation
            .iter()
            .flat_map(|observation| observation.errors());
        // Only one, whatever the order of the file: a fault brings others in its train.
        errors
            .map(|finding| finding.rule.as_str())
            .min()
            .unwrap_or_default()
    };
    let key = CheckKey::of(check)?;
    let (symptom, detail) = match key {
        CheckKey::Survives => (Symptom::Breaks, ""),
        CheckKey::Accepted => (Symptom::Rejects, cited()),
        CheckKey::Rejected => (Symptom::Accepts, ""),
        // That it accepted the file says it all.
        CheckKey::Errors if result.observation.as_ref()?.accepted => return None,
        CheckKey::Errors | CheckKey::Warning => (Symptom::NamesWrongRules, ""),
        CheckKey::Output => (Symptom::WritesInvalid, cited()),
        key => (Symptom::Mismeasures, key.name()),
    };
    Some(Sign {
        symptom,
        detail: detail.to_owned(),
        is_of_list: key.is_list(),
    })
}
