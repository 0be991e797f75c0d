//! What a run tells on the terminal.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::Path;

use anstyle::{AnsiColor, Style};
use step_ats_reports::{Verdict, printable};

use super::failure_class::{FailureClass, grouped};
use super::search::Search;
use super::trial::checks;
use crate::plural::count;
use crate::shell::quoted;

const MOST_CHECKS: usize = 4;
const MOST_LOG_LINES: usize = 4;
const LONGEST_LINE: usize = 300;

const FAILURE: Style = AnsiColor::Red.on_default().bold();

/// Each kind of failure, and then the totals. `processor` is as the command line gave it.
pub(crate) fn report(search: &Search<'_>, processor: &str) -> String {
    let groups = grouped(&search.kinds);
    let mut text = String::new();
    for group in &groups {
        let _ = writeln!(text, "\n{FAILURE}fail{FAILURE:#}  {}", heading(group[0]));
        for (label, line) in details(group) {
            let _ = writeln!(text, "  {label:<10} {}", printable(&line));
        }
    }
    let _ = writeln!(text, "\n{}", totals(search, groups.len()));
    if !groups.is_empty() {
        let _ = writeln!(
            text,
            "replay: {}",
            printable(&replay(&search.folder.path, processor))
        );
    }
    text
}

fn heading(kind: &FailureClass) -> String {
    let (family, [_, verb]) = (kind.example.model.family(), kind.sign.symptom.words());
    let features: Vec<&str> = kind.example.features.iter().copied().collect();
    let (article, trigger) = match features[..] {
        [] => ("the plainest", String::new()),
        _ => ("a", format!(" with {}", features.join(", "))),
    };
    match family.rule() {
        Some(rule) => format!(
            "{verb} {article} {} model{trigger} that breaks {rule}",
            family.part()
        ),
        None => format!("{verb} {article} valid {} model{trigger}", family.part()),
    }
}

fn details(group: &[&FailureClass]) -> Vec<(&'static str, String)> {
    let kind = group[0];
    let models: BTreeSet<&u64> = group.iter().flat_map(|kind| &kind.models).collect();
    let result = &kind.example.result;
    let mut failed: Vec<String> = checks(result, Verdict::Fail)
        .map(|check| {
            format!(
                "{}: expected {}, observed {}",
                check.key,
                cut(&check.expected),
                cut(&check.observed)
            )
        })
        .collect();
    failed.dedup();
    if failed.len() > MOST_CHECKS + 1 {
        let rest = failed.split_off(MOST_CHECKS).len();
        failed.push(format!("and {rest} more"));
    }
    let log: Vec<&str> = result.log.iter().flat_map(|log| log.lines()).collect();
    let log = log[log.len().saturating_sub(MOST_LOG_LINES)..]
        .iter()
        .map(|line| format!("| {}", cut(line)));
    let groups = [
        ("check", failed),
        ("diagnosis", result.diagnosis.iter().cloned().collect()),
        ("log", log.collect()),
        ("seen in", vec![count(models.len() as u64, "failing model")]),
        (
            "note",
            kind.is_cut_short
                .then(|| "the time ran out while it was shrunk".to_owned())
                .into_iter()
                .collect(),
        ),
        ("case", vec![kind.saved.case.display().to_string()]),
        ("file", vec![kind.saved.file.display().to_string()]),
        (
            "also",
            group[1..]
                .iter()
                .map(|other| other.saved.case.display().to_string())
                .collect(),
        ),
    ];
    let labelled = |(label, lines): (&'static str, Vec<String>)| {
        std::iter::once(label)
            .chain(std::iter::repeat(""))
            .zip(lines)
    };
    groups.into_iter().flat_map(labelled).collect()
}

fn totals(search: &Search<'_>, kinds: usize) -> String {
    let verdicts = [
        (Verdict::Pass, "pass"),
        (Verdict::Fail, "fail"),
        (Verdict::Inconclusive, "inconclusive"),
        (Verdict::NotApplicable, "not applicable"),
    ];
    let counts = verdicts.map(|(verdict, word)| {
        (
            search.tally.verdicts.get(&verdict).copied().unwrap_or(0),
            word,
        )
    });
    let listed: Vec<String> = counts
        .iter()
        .filter(|(count, _)| *count > 0)
        .map(|(count, word)| format!("{count} {word}"))
        .collect();
    let mut text = count(counts.iter().map(|(count, _)| count).sum(), "model");
    if search.tally.ran_out_of_time {
        text.push_str(" in the time given");
    }
    if !listed.is_empty() {
        text.extend([": ", &listed.join(", ")]);
    }
    let outcome = match kinds {
        0 if !search.has_checked() => "nothing was checked".to_owned(),
        0 => "no failure".to_owned(),
        kinds => format!("{} of failure", count(kinds as u64, "kind")),
    };
    format!("{text}; {outcome}; seed {}", search.plan.seed)
}

fn replay(cases: &Path, processor: &str) -> String {
    format!(
        "step-ats run --processor {} --cases {}",
        quoted(processor),
        quoted(&cases.to_string_lossy())
    )
}

fn cut(text: &str) -> String {
    match text.char_indices().nth(LONGEST_LINE) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
