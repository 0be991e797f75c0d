//! Checks files, and prints what was found.

pub(crate) mod express;
pub(crate) mod json;
pub(crate) mod sources;
pub(crate) mod text;

use serde::Serialize;
use step_ats_observation::{
    Finding, MeasuredFace, Product, Severity, Shape, Style, Validation, Window,
};
use step_ats_part21::{Document, ReadError};
use step_ats_reference::{Cause, Holding, Options, Report};

use sources::Source;

/// The version of the JSON form.
const FORMAT: u32 = 1;

pub(crate) struct Settings<'s> {
    pub strict: bool,
    pub max_gap: f64,
    pub faces: bool,
    pub express: Option<express::Express<'s>>,
}

/// In ascending order of weight: the heaviest of a run gives its exit status.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Verdict {
    Conforms,
    #[default]
    Unchecked,
    Violates,
    Unreadable,
}

impl Verdict {
    const ALL: [Self; 4] = [
        Self::Conforms,
        Self::Unchecked,
        Self::Violates,
        Self::Unreadable,
    ];
}

/// All that is said of one file.
#[derive(Default, Serialize)]
pub(crate) struct Checked {
    format: u32,
    file: String,
    pub verdict: Verdict,
    /// Why the file is unreadable or unchecked.
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<String>,
    instances: usize,
    /// The schemas that the header names.
    schemas: Vec<String>,
    findings: Vec<Finding>,
    shapes: Vec<Shape>,
    styles: Vec<Style>,
    windows: Vec<Window>,
    #[serde(serialize_with = "json::total")]
    total: Shape,
    /// Whether the total says something that the shapes do not.
    #[serde(skip)]
    has_own_total: bool,
    #[serde(serialize_with = "json::products")]
    products: Products,
    validation: Vec<Validation>,
    /// With `--faces`. It holds `None` if the faces cannot be listed.
    #[serde(skip_serializing_if = "Option::is_none")]
    each_face: Option<Option<Vec<MeasuredFace>>>,
    not_checked: Vec<String>,
    /// The cause of each note of the built-in checks in `not_checked`.
    #[serde(skip)]
    causes: Vec<Cause>,
    #[serde(skip_serializing_if = "Option::is_none")]
    express: Option<express::Summary>,
}

/// The products, and the measures of each.
#[derive(Default)]
struct Products {
    tree: Vec<Product>,
    measures: Vec<Shape>,
}

pub(crate) fn source(source: Source, settings: &Settings<'_>) -> Checked {
    let file = source.name();
    let checked = match source.read() {
        Ok(document) => check(&document, settings),
        Err(error) => unreadable(&error),
    };
    Checked {
        format: FORMAT,
        file,
        ..checked
    }
}

fn unreadable(error: &ReadError) -> Checked {
    Checked {
        verdict: Verdict::Unreadable,
        message: Some(error.to_string()),
        findings: Vec::from_iter(finding_of(error)),
        ..Checked::default()
    }
}

/// A refusal that has a place in the text, as a finding.
pub(crate) fn finding_of(error: &ReadError) -> Option<Finding> {
    let ReadError::Limit {
        rule,
        message,
        place,
        ..
    } = error
    else {
        return None;
    };
    let mut finding = Finding::error(rule.id(), message);
    (finding.line, finding.column) = (Some(place.line), Some(place.column));
    finding.excerpt = Some(place.excerpt.clone());
    Some(finding)
}

fn check(document: &Document, settings: &Settings<'_>) -> Checked {
    let mut options = Options::default();
    (options.max_gap, options.each_face) = (settings.max_gap, settings.faces);
    let mut report = step_ats_reference::check(document, &options);
    let mut checked = Checked {
        each_face: settings.faces.then(|| report.each_face.take()),
        ..built_in(document, report)
    };
    if checked.verdict == Verdict::Unreadable {
        return checked;
    }
    if let Some(express) = &settings.express {
        express.add(&mut checked, document);
    }
    if settings.strict {
        checked
            .findings
            .iter_mut()
            .for_each(|finding| finding.severity = Severity::Error);
    }
    if checked.findings.iter().any(Finding::is_error) {
        (checked.verdict, checked.message) = (Verdict::Violates, None);
    }
    checked
}

fn built_in(document: &Document, report: Report) -> Checked {
    use step_ats_reference::Verdict as Found;
    let (verdict, message) = match report.verdict {
        Found::Conforms => (Verdict::Conforms, None),
        Found::Violates => (Verdict::Violates, None),
        Found::Unreadable => (
            Verdict::Unreadable,
            Some("it is past a limit; see the findings".to_owned()),
        ),
        _ => (Verdict::Unchecked, Some(why_unchecked(&report))),
    };
    Checked {
        verdict,
        message,
        instances: document.len(),
        schemas: document.schemas(),
        has_own_total: report.has_own_total(),
        total: report.total,
        products: Products {
            tree: report.products,
            measures: report.each_product,
        },
        validation: report.validation,
        findings: report.findings,
        shapes: report.shapes,
        styles: report.styles,
        windows: report.windows,
        not_checked: report.not_checked,
        causes: report.causes,
        ..Checked::default()
    }
}

fn why_unchecked(report: &Report) -> String {
    const NAMED: usize = 4;
    let holds = &report.holds;
    let first = report.not_checked.first().map_or("", String::as_str);
    match report.causes.first() {
        Some(Cause::OtherFile) => return format!("some of it is in another file: {first}"),
        Some(Cause::Undecided) => {
            return format!("some of the built-in rules could not be applied: {first}");
        }
        Some(Cause::Geometry) => {
            return format!("there are no built-in checks for the {first}");
        }
        Some(Cause::ShapeRules) if report.has_rules => {
            return format!("{first} are not built in");
        }
        _ => {}
    }
    // What belongs to a part tells most about the file.
    let mut holds: Vec<&Holding> = holds.iter().collect();
    holds.sort_by_key(|held| held.part.is_none());
    let named: Vec<String> = holds.iter().take(NAMED).map(ToString::to_string).collect();
    let held = match holds.len() {
        0 => "no representation".to_owned(),
        1..=NAMED => named.join(", "),
        _ => named.join(", ") + " and more",
    };
    format!("nothing in it has built-in rules; it holds {held}")
}
