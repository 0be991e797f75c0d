//! One run: its failures, then a verdict for each purpose and part.

use super::layout::{BAD, BOLD, Cell, DIM, DOUBTFUL, GOOD, grid, heading, paint, table};
use crate::summary::Group;
use crate::text::line;
use crate::{CaseResult, Changes, Outcome, Results, Verdict, parts};

/// The most inconclusive cases that are listed one by one.
const MOST_INCONCLUSIVE: usize = 8;

/// A case that is as the baseline expects gets no account.
pub(crate) fn run(results: &Results, changes: Option<&Changes>) -> String {
    let is_known = |case: &CaseResult| changes.is_some_and(|it| it.is_expected(&case.id));
    let new = |verdict| Vec::from_iter(results.cases_with(verdict).filter(|it| !is_known(it)));
    let mut text = format!("{}\n", paint(&results.label(), BOLD));
    text.extend(new(Verdict::Fail).iter().map(|it| failure(it, results)));
    text += &inconclusive(&new(Verdict::Inconclusive));
    text.extend(results.groups().iter().map(purposes));
    text + &each_part(results) + &conclusion(results) + &changes.map(baseline).unwrap_or_default()
}

fn baseline(changes: &Changes) -> String {
    let style = if changes.is_empty() { GOOD } else { BAD };
    let mut text = format!("\n{}\n", paint(&changes.conclusion(), style));
    for (title, list) in changes.lists() {
        let rows = list
            .iter()
            .map(|it| vec![Cell::plain(line(&it.id)), Cell::plain(it)]);
        text.extend(title.map(heading));
        text += &table(&Vec::from_iter(rows));
    }
    text.extend(changes.note().map(|note| note + "\n"));
    text
}

fn failure(case: &CaseResult, results: &Results) -> String {
    let title = format!("{}  {}", paint(&line(&case.id), BOLD), line(&case.title));
    let rows: Vec<_> = case
        .account(results)
        .into_iter()
        .map(|(label, text)| vec![Cell::new(format!("{label:9}"), DIM), Cell::plain(text)])
        .collect();
    let verdict = paint("FAIL", BAD);
    format!("\n{verdict} {}\n{}", title.trim_end(), table(&rows))
}

fn inconclusive(cases: &[&CaseResult]) -> String {
    if cases.is_empty() {
        return String::new();
    }
    let (shown, rest) = cases.split_at(cases.len().min(MOST_INCONCLUSIVE));
    let row = |case: &&CaseResult| vec![Cell::plain(line(&case.id)), Cell::plain(case.gist())];
    let mut text = heading("Inconclusive") + &table(&Vec::from_iter(shown.iter().map(row)));
    if !rest.is_empty() {
        text += &format!("  and {} more, listed in the report\n", rest.len());
    }
    text
}

fn purposes(group: &Group<'_>) -> String {
    let purposes = group.purposes.iter();
    let count = purposes.len();
    if count > 3 && (purposes.clone()).all(|it| it.verdict == Verdict::NotApplicable) {
        let verdicts = paint(&format!("all {count} not-applicable"), DIM);
        return format!("{}  {verdicts}\n", heading(&group.title));
    }
    let cells = purposes.map(|&it| Cell::plain(line(&it.id)).then(Cell::standing(it)));
    heading(&group.title) + &grid(&Vec::from_iter(cells))
}

fn each_part(results: &Results) -> String {
    let rows = results.parts().into_iter().map(|part| {
        vec![
            Cell::plain(line(&parts::title(part.id))),
            Cell::standing(part.standing),
            Cell::plain(part.tally),
        ]
    });
    heading("Parts") + &table(&Vec::from_iter(rows))
}

fn conclusion(results: &Results) -> String {
    let style = match results.outcome() {
        Outcome::Failed => BAD,
        Outcome::Passed if results.tally().inconclusive == 0 => GOOD,
        _ => DOUBTFUL,
    };
    let sentence = paint(&results.conclusion(), style);
    let mut text = format!("\n{}: {sentence}\n", results.label());
    text.extend(results.caveats().iter().map(|it| format!("{it}\n")));
    text
}
