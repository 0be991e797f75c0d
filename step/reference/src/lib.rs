//! Checks and measures STEP files of parts 501, 502, 503, 512, 513, 514 and 518.
//!
//! This is the built-in processor of `step-ats`. [`check`] applies the rules of each part and of
//! the entities under it, checks the geometry, and measures each shape and the whole assembly in
//! millimetres.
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

mod advanced;
mod bodies;
mod coverage;
mod curved;
mod faceted;
mod findings;
pub mod limits;
mod measure;
mod occurrences;
mod overlaps;
mod part;
mod placement;
mod presentation;
mod read;
mod report;
mod representation;
mod shell_rules;
mod solid_rules;
mod source;
mod structure;
mod units;
mod validation;
mod walk;
mod wireframe;
mod wording;

#[doc(hidden)]
pub use findings::Cause;
pub use report::{Holding, Report, Verdict};
pub use rule::{Rule, rules};

use step_ats_entities::Model;
use step_ats_observation::{Finding, Severity};
use step_ats_part21::Document;

use findings::Findings;
use measure::Measurer;
use occurrences::Graph;
use structure::Soundness;
use structure::rules::NO_LENGTH_UNIT;

/// How to check a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// Makes each warning an error.
    pub strict: bool,
    /// Also gives each shape's `each_face` and `mesh`.
    pub detail: bool,
    /// In a curved solid, a gap up to this many millimetres is a warning and no error. A gap within
    /// the file's own uncertainty is neither. By default it is 0.01.
    pub max_gap: f64,
    /// Also gives the report's `each_face`.
    pub each_face: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            strict: false,
            detail: false,
            max_gap: 0.01,
            each_face: false,
        }
    }
}

/// Checks and measures one file.
pub fn check(document: &Document, options: &Options) -> Report {
    let model = Model::new(document);
    let mut report = Report::new(document.len(), coverage::holdings(&model));
    report.has_rules = report.holds.iter().any(|held| held.checked);
    let mut findings = Findings::default();
    if let Some(soundness) = structure::check(&model, &mut findings) {
        check_contents(&model, &soundness, options, &mut report, &mut findings);
    }
    overlaps::drop_repeats(&model, &mut findings);
    let is_past_a_limit = findings.is_past_a_limit();
    report.lacks_length_unit = findings.has(NO_LENGTH_UNIT);
    report.findings = source::findings(document, findings.violations);
    if options.strict {
        (report.findings.iter_mut()).for_each(|finding| finding.severity = Severity::Error);
    }
    let notes = coverage::not_checked(&model, &report.holds, findings.gaps);
    (report.causes, report.not_checked) = notes.into_iter().unzip();
    report.has_gaps = report.has_rules && report.causes.contains(&Cause::Undecided);
    report.verdict = if is_past_a_limit {
        Verdict::Unreadable
    } else if report.findings.iter().any(Finding::is_error) {
        Verdict::Violates
    } else if report.has_rules && !report.causes.iter().any(|it| it.bears_on_verdict()) {
        Verdict::Conforms
    } else {
        Verdict::Unchecked
    };
    report
}

/// All that comes after the structure checks. It stops at the first limit.
fn check_contents<'m>(
    model: &'m Model<'m>,
    soundness: &'m Soundness,
    options: &Options,
    report: &mut Report,
    findings: &mut Findings,
) -> Option<()> {
    let of_structure = findings.violations.len();
    let graph = &Graph::new(model, soundness, findings)?;
    report.products = graph.products();
    report.shape_without_product = graph.strays.first().map(|&it| graph.nodes[it].entity.id());
    let chosen = bodies::choose(model, graph, findings)?;
    report.has_rules |= chosen.iter().flatten().any(|it| it.kind.is_checked());
    let faults = &mut findings.violations[..of_structure];
    structure::soften(faults, model, graph, report.has_rules);
    let allowance = curved::Allowance::new(model, options.max_gap);
    // The rules keep a second core busy through the steps of the geometry that one must do.
    let (bodies, broken_rules) = rayon::join(
        || bodies::prepare(&chosen, soundness, &allowance, findings),
        || part::check(model, graph, soundness),
    );
    findings.append(broken_rules);
    advanced::judge_unreversed_voids(graph, &bodies, findings);
    let measurer = Measurer::new(graph, &bodies, options);
    measurer.fill(report, findings)?;
    validation::check(model, &measurer, report, findings);
    let shown = presentation::check(model, graph, soundness, findings);
    (report.styles, report.windows) = (shown.styles, shown.windows);
    Some(())
}
