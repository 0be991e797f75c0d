//! Compares an observation with what a case expects. This is the only place that gives verdicts.

mod check;
mod key;
mod matching;
mod measures;
mod members;
mod presentation;
mod products;
mod properties;
mod quantity;
mod tolerance;
mod tree;
mod validity;

use step_ats_cases::{Case, Expected, Validity};
use step_ats_observation::Observation;
use step_ats_reports::{CaseResult, Check, Criterion, Description, Verdict};

pub(crate) use check::number;
pub(crate) use key::CheckKey;
use tolerance::Tolerance;

use crate::Failure;

/// A case that the processor's claims or schema leave out.
pub(crate) fn not_applicable(case: &Case, reason: String) -> CaseResult {
    let mut result = all_alike(case, Verdict::NotApplicable, &[]);
    result.reason = Some(reason);
    result
}

/// A case on which nothing can be said.
pub(crate) fn inconclusive(case: &Case, reason: String) -> CaseResult {
    let mut result = all_alike(case, Verdict::Inconclusive, &[]);
    result.reason = Some(reason);
    result
}

/// A case on which the processor gave no observation.
pub(crate) fn unanswered(case: &Case, processor: &Description, failure: Failure) -> CaseResult {
    let Failure::Broke { reason, log } = failure else {
        let mut result = inconclusive(case, failure.to_string());
        if case.validity().rule().is_some() && !processor.claims.checks_rules {
            result.criteria[0].verdict = Verdict::NotApplicable;
            result.verdict = Verdict::of(result.criteria.iter().map(|criterion| criterion.verdict));
        }
        return result;
    };
    let survives = check::of(CheckKey::Survives, Verdict::Fail, "an answer", &reason);
    let mut result = all_alike(case, Verdict::Fail, &[survives]);
    result.reason = Some(reason);
    result.log = Some(log).filter(|log| !log.is_empty());
    result
}

/// The verdicts that an observation earns.
pub(crate) fn judge(case: &Case, processor: &Description, observation: &Observation) -> CaseResult {
    let judge = Judge::new(case, processor, observation);
    let rule = case.validity().rule().map(str::to_owned);
    let mut criteria = vec![criterion(rule, judge.validity())];
    for demand in case.criteria() {
        criteria.push(criterion(
            demand.purpose.clone(),
            judge.checks(&demand.expected),
        ));
    }
    result(case, criteria)
}

/// Whether a result has a check of this key with this verdict.
pub(crate) fn has_check(result: &CaseResult, key: CheckKey, verdict: Verdict) -> bool {
    let mut checks = result
        .criteria
        .iter()
        .flat_map(|criterion| &criterion.checks);
    checks.any(|check| check.verdict == verdict && CheckKey::of(check) == Some(key))
}

/// Whether two observations of a case's file agree in all that both of them hold.
pub(crate) fn agree(
    case: &Case,
    processor: &Description,
    observed: &Observation,
    other: &Observation,
) -> bool {
    let judge = Judge::new(case, processor, observed);
    let mut checks = judge.measures(&measures::expecting(other));
    checks.extend(presentation::compare(&judge, other));
    checks.extend(products::compare(&judge, other));
    let has = |verdict| checks.iter().any(|check| check.verdict == verdict);
    has(Verdict::Pass) && !has(Verdict::Fail)
}

struct Judge<'a> {
    case: &'a Case,
    processor: &'a Description,
    observation: &'a Observation,
    /// The sum of the observed shapes.
    total: Option<step_ats_observation::Shape>,
    tolerance: Tolerance,
}

impl<'a> Judge<'a> {
    fn new(case: &'a Case, processor: &'a Description, observation: &'a Observation) -> Self {
        let total = observation.total();
        Self {
            case,
            processor,
            observation,
            tolerance: Tolerance::new(case, processor, total.as_ref()),
            total,
        }
    }

    fn checks(&self, expected: &Expected) -> Vec<Check> {
        let mut checks = Vec::new();
        if expected.survives {
            checks.push(check::of(
                CheckKey::Survives,
                Verdict::Pass,
                "an answer",
                "an answer",
            ));
        }
        let mut values = self.measures(expected);
        values.extend(presentation::checks(self, expected));
        values.extend(self.products(expected));
        values.extend(self.item_name(expected));
        let claims = &self.processor.claims;
        if *self.case.validity() != Validity::Valid && !claims.names_rules {
            values
                .iter_mut()
                .for_each(|check| check::waive(check, "not demanded of an irregular file"));
        } else if expected.accepted {
            checks.extend(self.takes_as_valid());
        } else if !self.observation.accepted && !values.is_empty() {
            checks.push(self.acceptance());
        }
        if !claims.builds {
            values
                .iter_mut()
                .for_each(|check| check::waive(check, "the processor builds nothing"));
        } else if !self.observation.accepted {
            // What a rejected file would have given is unknown, and the rejection says it all.
            values.retain(|check| check.verdict == Verdict::NotApplicable);
        }
        if values
            .iter()
            .any(|check| check.verdict != Verdict::NotApplicable)
        {
            checks.extend(self.broken_mesh());
        }
        checks.extend(values);
        checks
    }
}

fn criterion(purpose: Option<String>, checks: Vec<Check>) -> Criterion {
    let mut criterion = Criterion::default();
    criterion.purpose = purpose;
    criterion.verdict = Verdict::of(checks.iter().map(|check| check.verdict));
    criterion.checks = checks;
    criterion
}

fn all_alike(case: &Case, verdict: Verdict, checks: &[Check]) -> CaseResult {
    let rule = case.validity().rule().map(str::to_owned);
    let purposes = case
        .criteria()
        .iter()
        .filter_map(|criterion| criterion.purpose.clone());
    let criteria = std::iter::once(rule)
        .chain(purposes.map(Some))
        .map(|purpose| {
            let mut criterion = criterion(purpose, checks.to_vec());
            criterion.verdict = verdict;
            criterion
        });
    result(case, criteria.collect())
}

fn result(case: &Case, criteria: Vec<Criterion>) -> CaseResult {
    let mut result = CaseResult::default();
    result.id = case.id().to_owned();
    result.title = case.title().to_owned();
    result.source = case.source().to_owned();
    result.verdict = Verdict::of(criteria.iter().map(|criterion| criterion.verdict));
    result.criteria = criteria;
    result
}
