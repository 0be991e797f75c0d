//! Checks and measures STEP files of parts 501, 502, 503, 512 and 518.
//!
//! This is the built-in processor of `step-ats`. [`check`] applies the rules of each part and of
//! the entities under it, checks the geometry, and measures each shape in millimetres.
//!
//! ```
//! use step_ats_part21::Document;
//! use step_ats_reference::{Options, Verdict, check};
//!
//! let text = "ISO-10303-21;HEADER;ENDSEC;DATA;
//!             #7=DIRECTION('',(0.,0.,0.));
//!             ENDSEC;END-ISO-10303-21;";
//! let report = check(&Document::parse(text)?, &Options::default());
//!
//! assert_eq!(report.verdict, Verdict::Violates);
//! let error = report.findings.iter().find(|finding| finding.is_error()).unwrap();
//! assert_eq!(error.rule, "structure.zero-direction");
//! assert_eq!((error.instance, error.line), (Some(7), Some(2)));
//! # Ok::<(), step_ats_part21::ReadError>(())
//! ```

#[macro_use]
mod rule;

mod assembly;
mod coverage;
mod faceted;
mod findings;
pub mod limits;
mod part;
mod placement;
mod presentation;
mod read;
mod report;
mod representation;
mod source;
mod structure;
mod units;
mod wireframe;

pub use report::{Holding, Report, Verdict};
pub use rule::{Rule, rules};

use step_ats_entities::Model;
use step_ats_observation::{Finding, Severity};
use step_ats_part21::Document;

use findings::Findings;
use structure::Soundness;
use structure::rules::{REFERENCE_DEPTH, TOO_MANY_COPIES};

/// How to check a file.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// Makes each warning an error.
    pub strict: bool,
    /// Also gives each shape's `each_face` and `mesh`.
    pub detail: bool,
}

/// Checks and measures one file.
pub fn check(document: &Document, options: &Options) -> Report {
    let model = Model::new(document);
    let mut report = Report {
        verdict: Verdict::Unchecked,
        instances: document.len() as u64,
        findings: Vec::new(),
        shapes: Vec::new(),
        styles: Vec::new(),
        windows: Vec::new(),
        holds: coverage::holdings(&model),
        not_checked: Vec::new(),
        has_gaps: false,
    };
    let mut findings = Findings::default();
    if let Some(soundness) = structure::check(&model, &mut findings) {
        check_parts(&model, &soundness, options, &mut report, &mut findings);
    }
    let has_rules = report.holds.iter().any(|held| held.checked);
    if !has_rules && !report.holds.is_empty() {
        structure::soften(&mut findings);
    }
    report.findings = source::findings(document, findings.faults);
    if options.strict {
        (report.findings.iter_mut()).for_each(|finding| finding.severity = Severity::Error);
    }
    let bodies = match has_rules {
        true => coverage::unchecked_bodies(&model),
        false => Vec::new(),
    };
    report.has_gaps = has_rules && !findings.gaps.is_empty();
    let is_checked = has_rules && !report.has_gaps && bodies.is_empty();
    report.verdict = verdict(&report.findings, is_checked);
    report.not_checked = coverage::not_checked(&model, &report.holds, findings.gaps, bodies);
    report
}

fn check_parts<'m>(
    model: &'m Model<'m>,
    soundness: &'m Soundness,
    options: &Options,
    report: &mut Report,
    findings: &mut Findings,
) {
    let parts = [
        assembly::check::<wireframe::EdgeBased>,
        assembly::check::<wireframe::ShellBased>,
        assembly::check::<wireframe::Bounded2d>,
        assembly::check::<faceted::Faceted>,
    ];
    for check in parts {
        report
            .shapes
            .extend(check(model, soundness, options, findings));
    }
    if findings
        .faults
        .iter()
        .all(|fault| fault.rule != TOO_MANY_COPIES.id)
    {
        let shown = presentation::check(model, soundness, findings);
        (report.styles, report.windows) = (shown.styles, shown.windows);
    }
}

fn verdict(findings: &[Finding], is_checked: bool) -> Verdict {
    let refusals = [REFERENCE_DEPTH.id, TOO_MANY_COPIES.id];
    if findings
        .iter()
        .any(|one| refusals.contains(&one.rule.as_str()))
    {
        Verdict::Unreadable
    } else if findings.iter().any(Finding::is_error) {
        Verdict::Violates
    } else if is_checked {
        Verdict::Conforms
    } else {
        Verdict::Unchecked
    }
}
