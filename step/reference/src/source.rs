//! Gives findings their places in the text, and joins them with the reader's own.

use step_ats_observation::{Finding, Severity};
use step_ats_part21::Document;

use crate::Rule;
use crate::findings::Violation;

/// The rules of the Part 21 reader.
pub(crate) fn rules() -> impl Iterator<Item = Rule> {
    step_ats_part21::Rule::ALL.iter().map(|rule| Rule {
        id: rule.id(),
        explanation: rule.explanation(),
        is_limit: false,
    })
}

/// All findings, each once, in the order of the text.
pub(crate) fn findings(document: &Document, mut violations: Vec<Violation>) -> Vec<Finding> {
    violations
        .sort_by(|a, b| (a.index, a.rule.id, &a.message).cmp(&(b.index, b.rule.id, &b.message)));
    violations.dedup();
    let of_reader = document.diagnostics().iter().map(|diagnostic| {
        let mut finding = Finding::error(diagnostic.rule.id(), &diagnostic.message);
        finding.instance = diagnostic.instance;
        if !diagnostic.is_error() {
            finding.severity = Severity::Warning;
        }
        placed(finding, document, diagnostic.offset)
    });
    let of_checks = violations.into_iter().map(|violation| {
        let instance = document.instance(violation.index);
        let mut finding = Finding::error(violation.rule.id, violation.message);
        finding.instance = Some(instance.id());
        finding.severity = violation.severity;
        finding.measured = violation.measured;
        placed(finding, document, instance.offset())
    });
    let mut all: Vec<Finding> = of_reader.chain(of_checks).collect();
    all.sort_by_key(|finding| (finding.line, finding.column));
    all
}

fn placed(mut finding: Finding, document: &Document, offset: usize) -> Finding {
    let place = document.place(offset);
    finding.line = Some(place.line);
    finding.column = Some(place.column);
    finding.excerpt = Some(place.excerpt);
    finding
}
