//! Judges whether a processor accepted and rejected the right files, for the right reasons.

use std::collections::BTreeSet;

use step_ats_cases::Validity;
use step_ats_observation::Finding;
use step_ats_reports::{Check, Verdict};

use super::check::{self, passes_if};
use super::{CheckKey, Judge};
use crate::processors::OPEN_MESH;

impl Judge<'_> {
    pub(super) fn validity(&self) -> Vec<Check> {
        let claims = &self.processor.claims;
        let names_rules = claims.names_rules && !self.processor.writes_step;
        let unclaimed = |key, expected| {
            let reason = "the processor does not claim to check this";
            vec![check::of(key, Verdict::NotApplicable, expected, reason)]
        };
        match self.case.validity() {
            Validity::Violates { .. } if !claims.checks_rules => {
                unclaimed(CheckKey::Rejected, "rejected")
            }
            Validity::Violates { rule, may, .. } if names_rules => {
                vec![self.rejection(), self.errors(rule, may)]
            }
            Validity::Violates { .. } => vec![self.rejection()],
            Validity::Warns { rule, .. } if names_rules => {
                vec![self.acceptance(), self.warning(rule)]
            }
            Validity::Warns { rule, .. } => unclaimed(CheckKey::Warning, rule),
            _ => self.takes_as_valid(),
        }
    }

    /// A reader accepts the file. A writer also writes one that obeys the rules.
    pub(super) fn takes_as_valid(&self) -> Vec<Check> {
        let (claims, mut acceptance) = (&self.processor.claims, self.acceptance());
        if self.observation.accepted && !claims.builds && !claims.checks_rules {
            acceptance.verdict = Verdict::Inconclusive;
            acceptance.observed =
                "accepted, by a processor that neither builds nor checks".to_owned();
        }
        let wrote = self.processor.writes_step && self.observation.accepted;
        let output = wrote.then(|| self.output());
        std::iter::once(acceptance).chain(output).collect()
    }

    /// A fault that the harness found in a written mesh, which makes its measures meaningless.
    pub(super) fn broken_mesh(&self) -> Option<Check> {
        let fault = self
            .observation
            .errors()
            .find(|error| error.rule == OPEN_MESH)?;
        Some(check::of(
            CheckKey::Mesh,
            Verdict::Fail,
            "closed, with all faces outward",
            &fault.message,
        ))
    }

    pub(super) fn acceptance(&self) -> Check {
        check::of(
            CheckKey::Accepted,
            passes_if(self.observation.accepted),
            "accepted",
            self.outcome(),
        )
    }

    fn rejection(&self) -> Check {
        check::of(
            CheckKey::Rejected,
            passes_if(!self.observation.accepted),
            "rejected",
            self.outcome(),
        )
    }

    fn outcome(&self) -> String {
        let first_error = || self.observation.errors().next().map(cite);
        match self.observation.message.clone().or_else(first_error) {
            _ if self.observation.accepted => "accepted".to_owned(),
            Some(reason) => format!("rejected: {reason}"),
            None => "rejected".to_owned(),
        }
    }

    /// The broken rule is reported, and no rule that holds.
    fn errors(&self, rule: &str, may: &[String]) -> Check {
        let reported = rules(self.observation.errors());
        let is_true = |reported: &&str| *reported == rule || may.iter().any(|may| may == reported);
        let right = reported.contains(rule) && reported.iter().all(is_true);
        let expected = match may {
            [] => rule.to_owned(),
            may => format!("{rule}, and perhaps {}", may.join(", ")),
        };
        check::of(
            CheckKey::Errors,
            passes_if(right),
            expected,
            listed(&reported),
        )
    }

    fn warning(&self, rule: &str) -> Check {
        let warnings = self
            .observation
            .findings
            .iter()
            .filter(|finding| !finding.is_error());
        let reported = rules(warnings);
        check::of(
            CheckKey::Warning,
            passes_if(reported.contains(rule)),
            rule,
            listed(&reported),
        )
    }

    /// The file that the processor wrote obeys the rules.
    fn output(&self) -> Check {
        let broken = rules(self.observation.errors());
        let (verdict, observed) = match self.observation.errors().next() {
            Some(first) => (
                Verdict::Fail,
                format!("it breaks {}; first {}", listed(&broken), cite(first)),
            ),
            None if self.observation.shapes.is_some() => (Verdict::Pass, "it does".to_owned()),
            None => {
                let form = self.observation.message.as_deref();
                (
                    Verdict::Inconclusive,
                    form.unwrap_or("its form has no rules here").to_owned(),
                )
            }
        };
        check::of(
            CheckKey::Output,
            verdict,
            "the written file obeys the rules",
            observed,
        )
    }
}

fn rules<'a>(findings: impl Iterator<Item = &'a Finding>) -> BTreeSet<&'a str> {
    findings.map(|finding| finding.rule.as_str()).collect()
}

fn listed(rules: &BTreeSet<&str>) -> String {
    match rules.iter().copied().collect::<Vec<_>>().as_slice() {
        [] => "none".to_owned(),
        rules => rules.join(", "),
    }
}

fn cite(finding: &Finding) -> String {
    let place = finding.instance.map(|id| format!(" at #{id}"));
    format!(
        "{}{}: {}",
        finding.rule,
        place.unwrap_or_default(),
        finding.message
    )
}
