//! The report for a terminal. Everything that comes from a file goes through `printable`.

mod faces;
mod findings;
mod presentation;
mod products;
mod shapes;
mod validation;

use anstyle::{AnsiColor, Style};
use step_ats_reports::printable;

use super::{Checked, Verdict};
use crate::plural::count;

const GOOD: Style = AnsiColor::Green.on_default().bold();
const BAD: Style = AnsiColor::Red.on_default().bold();
const DOUBTFUL: Style = AnsiColor::Yellow.on_default().bold();
const DIM: Style = AnsiColor::Blue.on_default();

/// The most notes on what was not checked that are shown.
const NOTES: usize = 20;

#[derive(Default)]
struct Page(String);

impl Page {
    fn line(&mut self, text: impl AsRef<str>) {
        self.0 += text.as_ref();
        self.0.push('\n');
    }

    /// Says how many of some things were left out, if any were.
    fn more(&mut self, total: usize, shown: usize, noun: &str) {
        if total > shown {
            let rest = count((total - shown) as u64, &format!("more {noun}"));
            self.line(format!("and {rest}; `--format json` lists them all\n"));
        }
    }
}

/// The findings and measures of a file, then its verdict.
pub(crate) fn render(checked: &Checked) -> String {
    let mut page = Page::default();
    let file = if checked.file == "-" {
        "<stdin>".into()
    } else {
        printable(&checked.file)
    };
    findings::write(&mut page, &file, &checked.findings);
    shapes::write(&mut page, &checked.shapes);
    products::write(&mut page, &checked.products.tree);
    if checked.has_own_total {
        shapes::write_total(&mut page, &checked.total);
    }
    if let Some(each_face) = &checked.each_face {
        faces::write(&mut page, each_face.as_deref());
    }
    validation::write(&mut page, &checked.validation);
    presentation::write_windows(&mut page, &checked.windows);
    presentation::write_styles(&mut page, &checked.styles);
    for note in checked.not_checked.iter().take(NOTES) {
        page.line(format!(
            "{DOUBTFUL}not checked{DOUBTFUL:#}: {}",
            printable(note)
        ));
    }
    page.more(checked.not_checked.len(), NOTES, "note");
    if let Some(express) = &checked.express {
        page.line(format!(
            "schema {}: {}",
            printable(&express.schema),
            express.rules
        ));
        for rule in &express.waived {
            page.line(format!("waived: {}", printable(rule)));
        }
    }
    page.line(format!(
        "{file}: {}: {}",
        verdict(checked.verdict),
        reason(checked)
    ));
    page.0
}

/// The last line of a run over several files.
pub(crate) fn summary(verdicts: &[Verdict]) -> String {
    let tallies = Verdict::ALL.into_iter().filter_map(|kind| {
        let files = verdicts.iter().filter(|&&verdict| verdict == kind).count();
        (files > 0).then(|| format!("{} {files}", verdict(kind)))
    });
    format!(
        "{}: {}\n",
        count(verdicts.len() as u64, "file"),
        Vec::from_iter(tallies).join(", ")
    )
}

fn verdict(verdict: Verdict) -> String {
    let (style, word) = match verdict {
        Verdict::Conforms => (GOOD, "conforms"),
        Verdict::Unchecked => (DOUBTFUL, "unchecked"),
        Verdict::Violates => (BAD, "violates"),
        Verdict::Unreadable => (BAD, "unreadable"),
    };
    format!("{style}{word}{style:#}")
}

fn reason(checked: &Checked) -> String {
    let errors = checked
        .findings
        .iter()
        .filter(|finding| finding.is_error())
        .count();
    let tally = format!(
        "{}, {}, {}",
        count(checked.instances as u64, "instance"),
        count(errors as u64, "error"),
        count((checked.findings.len() - errors) as u64, "warning"),
    );
    match checked.message.as_deref().map(printable) {
        Some(message) if checked.verdict == Verdict::Unreadable => message.into_owned(),
        Some(message) => format!("{message} ({tally})"),
        None => tally,
    }
}

/// Twelve significant digits at most.
fn number(value: f64) -> String {
    step_ats_observation::decimal(value, 12)
}

fn point(coordinates: &[f64; 3]) -> String {
    format!("({})", coordinates.map(number).join(", "))
}
