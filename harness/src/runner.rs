//! Gives one case at a time to a processor, and has the answer judged.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicU64, Ordering};

use anyhow::{Context, Result, anyhow, bail};
use step_ats_cases::{Case, Schema, Validity};
use step_ats_observation::Observation;
use step_ats_reports::{CaseResult, Description, Verdict};

use crate::faults::diagnose;
use crate::judge::CheckKey;
use crate::processors::{Scratch, Subject};
use crate::{Failure, Processor, judge};

/// A processor, ready for cases. Several threads may use it at once.
pub(crate) struct Runner<'a> {
    processor: &'a dyn Processor,
    description: Description,
    schema: Schema,
    scratch: Scratch,
    files: AtomicU64,
}

/// An answer, and the description by which it is to be judged.
struct Answer {
    observation: Result<Observation, Failure>,
    description: Description,
}

impl<'a> Runner<'a> {
    pub(crate) fn new(processor: &'a dyn Processor) -> Result<Self> {
        let description = processor.describe();
        Ok(Self {
            processor,
            schema: description
                .schema
                .parse()
                .map_err(|cause: String| anyhow!(cause))?,
            description,
            scratch: Scratch::new().context("cannot make a temporary folder")?,
            files: AtomicU64::new(0),
        })
    }

    pub(crate) fn description(&self) -> &Description {
        &self.description
    }

    /// The schema that carries the processor's files.
    pub(crate) fn schema(&self) -> Schema {
        self.schema
    }

    /// Why a case of this part does not apply to the processor, if it does not.
    pub(crate) fn excludes(&self, part: u16) -> Option<String> {
        if !self.description.claims.parts.contains(&part) {
            Some(format!("part {part} is not claimed"))
        } else if !self.schema.carries(part) {
            Some(format!("{} does not carry part {part}", self.schema))
        } else {
            None
        }
    }

    /// Why a case does not apply to the processor, if it does not.
    pub(crate) fn excludes_case(&self, case: &Case) -> Option<String> {
        case.needs()
            .into_iter()
            .find_map(|part| self.excludes(part))
    }

    /// Runs and judges one case. An error means that the run cannot go on.
    pub(crate) fn run(&self, case: &Case) -> Result<CaseResult> {
        if let Some(reason) = self.excludes_case(case) {
            return Ok(judge::not_applicable(case, reason));
        }
        let Answer {
            observation,
            description,
        } = self.ask(case)?;
        let observation = match observation {
            Ok(observation) => observation,
            Err(failure) => return Ok(judge::unanswered(case, &description, failure)),
        };
        let mut result = judge::judge(case, &description, &observation);
        if result.verdict == Verdict::Pass
            && !observation.accepted
            && let Some(control) = self.rejected_control(case)?
        {
            let reason = format!("it does not accept the valid {} either", control.id());
            result = judge::inconclusive(case, reason);
        }
        if judge::has_check(&result, CheckKey::ItemName, Verdict::Fail)
            && !self.keeps_plain_name(case)?
        {
            let mut unnamed = observation.clone();
            unnamed.item_names = None;
            result = judge::judge(case, &description, &unnamed);
        }
        result.observation = Some(observation);
        Ok(result)
    }

    /// Adds to a failure the seeded fault that gives the same answer, if there is one.
    pub(crate) fn diagnose(&self, case: &Case, result: &mut CaseResult) {
        if result.verdict == Verdict::Fail
            && let (Some(observed), Ok(file)) = (&result.observation, case.file(self.schema))
        {
            result.diagnosis = diagnose(case, file, &self.description, observed);
        }
    }

    /// A bare rejection shows something only if the file without the fault is accepted.
    fn rejected_control(&self, case: &Case) -> Result<Option<Case>> {
        if self.description.claims.names_rules || *case.validity() == Validity::Valid {
            return Ok(None);
        }
        let Some(control) = case.control() else {
            return Ok(None);
        };
        let observation = self.ask(&control)?.observation;
        Ok((!observation.is_ok_and(|observation| observation.accepted)).then_some(control))
    }

    /// A changed name shows a fault only if the name in the base case is kept.
    fn keeps_plain_name(&self, case: &Case) -> Result<bool> {
        let Some(control) = case.control() else {
            return Ok(false);
        };
        let Answer {
            observation,
            description,
        } = self.ask(&control)?;
        let result =
            observation.map(|observation| judge::judge(&control, &description, &observation));
        Ok(result.is_ok_and(|result| judge::has_check(&result, CheckKey::ItemName, Verdict::Pass)))
    }

    fn ask(&self, case: &Case) -> Result<Answer> {
        // Each file has a name of its own, of one length, that says nothing of the case.
        let name = format!(
            "model-{:08}.stp",
            self.files.fetch_add(1, Ordering::Relaxed)
        );
        let file = self.scratch.path().join(&name);
        std::fs::write(&file, case.file(self.schema)?)
            .with_context(|| format!("cannot write {}", file.display()))?;
        let subject = Subject {
            id: case.id(),
            file: &file,
        };
        let observation = catch_unwind(AssertUnwindSafe(|| self.processor.observe_case(subject)));
        let description = self.processor.describe_case(subject);
        let _ = std::fs::remove_file(&file);

        let mut observation = observation
            .unwrap_or_else(|panic| Err(panicked(&*panic)))
            .and_then(finite);
        // The temporary name differs from run to run, and results must not.
        let hide = |text: &mut String| {
            *text = text
                .replace(&*file.to_string_lossy(), "FILE")
                .replace(&name, "FILE")
        };
        match &mut observation {
            Err(Failure::CannotRun(reason)) => {
                bail!("cannot run {}: {reason}", self.description.name)
            }
            Err(Failure::Broke { reason, log }) => [reason, log].into_iter().for_each(hide),
            Err(Failure::Unobserved(reason)) => hide(reason),
            Ok(observation) => {
                let findings = observation
                    .findings
                    .iter_mut()
                    .map(|finding| &mut finding.message);
                findings.chain(&mut observation.message).for_each(hide);
            }
        }
        let description = description.unwrap_or_else(|| self.description.clone());
        Ok(Answer {
            observation,
            description,
        })
    }
}

fn panicked(panic: &(dyn std::any::Any + Send)) -> Failure {
    let message = panic.downcast_ref::<String>().map(String::as_str);
    let message = message.or(panic.downcast_ref::<&str>().copied());
    broke(format!("it panicked: {}", message.unwrap_or("no message")))
}

/// JSON has no NaN and no infinity, so only a finite observation comes back from it unchanged.
fn finite(observation: Observation) -> Result<Observation, Failure> {
    let again = serde_json::to_vec(&observation)
        .and_then(|json| serde_json::from_slice::<Observation>(&json));
    if again.is_ok_and(|again| again == observation) {
        Ok(observation)
    } else {
        Err(broke("it gave a number that is NaN or infinite".to_owned()))
    }
}

fn broke(reason: String) -> Failure {
    Failure::Broke {
        reason,
        log: String::new(),
    }
}
