//! The test report of one run.

use std::collections::HashMap;

use askama::Template;

use super::case::CaseView;
use super::conditions::{self, Facts};
use crate::summary::{Group, PartSummary};
use crate::tally::{Standing, Tally};
use crate::text::count;
use crate::{CaseResult, Outcome, Purpose, Results, Verdict, parts};

/// A run of no more cases than this shows them all opened.
const FEW_CASES: usize = 12;

/// The most cases that a purpose links to.
const MOST_LINKS: usize = 6;

#[derive(Template)]
#[template(path = "run.html")]
struct Page<'a> {
    results: &'a Results,
    tally: Tally,
    parts: Vec<PartSummary<'a>>,
    groups: Vec<Group<'a>>,
    conditions: [(&'static str, Facts); 2],
    not_tested: Vec<String>,
    /// For each purpose, its cases and their verdicts on it, the gravest first.
    coverage: HashMap<&'a str, Vec<(Verdict, &'a str)>>,
}

pub(crate) fn page(results: &Results) -> String {
    let parts = results.parts();
    super::render(&Page {
        results,
        tally: results.tally(),
        groups: results.groups(),
        conditions: [
            (
                "The processor and its claims",
                conditions::processor(results),
            ),
            ("The suite", conditions::suite(results)),
        ],
        not_tested: conditions::not_tested(results, &parts),
        coverage: coverage(&results.cases),
        parts,
    })
}

fn coverage(cases: &[CaseResult]) -> HashMap<&str, Vec<(Verdict, &str)>> {
    let mut coverage: HashMap<_, Vec<_>> = HashMap::new();
    for case in cases {
        for criterion in &case.criteria {
            if let Some(purpose) = criterion.purpose.as_deref() {
                let entry = (criterion.verdict, case.id.as_str());
                coverage.entry(purpose).or_default().push(entry);
            }
        }
    }
    for cases in coverage.values_mut() {
        cases.sort_by_key(|&(verdict, _)| std::cmp::Reverse(verdict));
        cases.dedup();
    }
    coverage
}

impl<'a> Page<'a> {
    /// The verdict of the whole, and the word that picks its colour.
    fn headline(&self) -> (&'static str, &'static str) {
        let standing = self.results.standing();
        match self.tally.outcome() {
            Outcome::Failed => ("Some cases failed", "fail"),
            Outcome::NothingChecked => ("Nothing was checked", "not-run"),
            _ if self.tally.inconclusive > 0 => ("No failure, but not conclusive", "inconclusive"),
            _ if standing.is_partial() => ("No failure in the cases that ran", "partial"),
            _ if self.results.suite.own_cases => ("No failure in the user's own cases", "partial"),
            _ => ("Every applicable case passed", "pass"),
        }
    }

    fn size(&self) -> String {
        let cases = count(self.tally.total(), "case");
        let purposes = self.results.purposes.len();
        format!("{cases}, covering {purposes} of the suite's test purposes and rules.")
    }

    fn cases_of(&self, part: &PartSummary<'_>) -> Vec<CaseView<'a>> {
        let all = &self.results.cases;
        let cases = all.iter().filter(|it| parts::of_case(&it.id) == part.id);
        let view = |case| CaseView::new(case, all.len() <= FEW_CASES);
        cases.map(view).collect()
    }

    fn covering(&self, purpose: &Purpose) -> &[(Verdict, &'a str)] {
        let cases = self.coverage.get(purpose.id.as_str());
        cases.map_or(&[], Vec::as_slice)
    }

    fn standing(&self, purpose: &Purpose) -> Standing {
        purpose.into()
    }
}
