//! A run summed up by part and by purpose, for all formats alike.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use crate::tally::{Standing, Tally};
use crate::text::{count, line, natural_order};
use crate::{Outcome, Purpose, Results, parts};

/// How to read a partial [`Standing`].
pub(crate) const PARTIAL: &str = "A verdict marked (N of M) rests on only N of its M cases.";

/// One part of the standard in one run.
pub(crate) struct PartSummary<'a> {
    pub(crate) id: &'a str,
    pub(crate) tally: Tally,
    pub(crate) standing: Standing,
}

/// The purposes of a part, or a family of rules.
pub(crate) struct Group<'a> {
    pub(crate) title: String,
    pub(crate) purposes: Vec<&'a Purpose>,
}

impl Results {
    /// The processor's name and version, printable.
    pub(crate) fn label(&self) -> String {
        line(format!("{} {}", self.processor.name, self.processor.version).trim())
    }

    /// The date for people: `2026-01-31 09:30 UTC`.
    pub(crate) fn when(&self) -> String {
        match (self.date.split_once('T'), self.date.ends_with('Z')) {
            (Some((day, time)), true) => {
                line(&format!("{day} {} UTC", time.get(..5).unwrap_or(time)))
            }
            _ if self.date.is_empty() => "undated".to_owned(),
            _ => line(&self.date),
        }
    }

    pub(crate) fn tally(&self) -> Tally {
        Tally::of(&self.cases)
    }

    pub(crate) fn standing(&self) -> Standing {
        Standing::of_cases(&self.tally(), self.suite.cases)
    }

    /// Every part of the suite, whether or not it ran.
    pub(crate) fn parts(&self) -> Vec<PartSummary<'_>> {
        let ran = self.cases.iter().map(|case| parts::of_case(&case.id));
        let known = self.suite.parts.keys().map(String::as_str);
        let mut ids = Vec::from_iter(known.chain(ran).collect::<BTreeSet<_>>());
        ids.sort_by(|a, b| natural_order(a, b));
        ids.into_iter().map(|id| self.part(id)).collect()
    }

    pub(crate) fn part<'a>(&self, id: &'a str) -> PartSummary<'a> {
        let tally = Tally::of(self.cases.iter().filter(|it| parts::of_case(&it.id) == id));
        let size = self.suite.parts.get(id).copied().unwrap_or_default();
        PartSummary {
            id,
            tally,
            standing: Standing::of_cases(&tally, size),
        }
    }

    pub(crate) fn groups(&self) -> Vec<Group<'_>> {
        groups(&[self])
    }

    /// The run in one sentence.
    pub(crate) fn conclusion(&self) -> String {
        let tally = self.tally();
        let cases = count(tally.total(), "case");
        match tally.outcome() {
            _ if tally.total() == 0 => "Nothing was checked: no case ran.".to_owned(),
            Outcome::NothingChecked => format!("Nothing was checked. {cases}: {tally}."),
            _ => format!("{cases}: {tally}."),
        }
    }

    /// What a reader must know not to take the verdicts for more than they are.
    pub(crate) fn caveats(&self) -> Vec<String> {
        let tally = self.tally();
        let mut caveats = Vec::from_iter(self.selection());
        if self.suite.own_cases {
            caveats.push("These are the user's own cases, not the step-ats suite.".to_owned());
        }
        if tally.inconclusive > 0 {
            caveats.push(format!(
                "Inconclusive is no pass: in {}, something expected was not observed.",
                count(tally.inconclusive, "case")
            ));
        }
        if tally.survived > 0 {
            caveats.push(format!(
                "In {}, a pass shows only that the processor did not crash or hang.",
                count(tally.survived, "case")
            ));
        }
        caveats
    }

    /// Which of the suite ran, if not all of it did.
    pub(crate) fn selection(&self) -> Option<String> {
        let (ran, of) = (self.cases.len(), self.suite.cases);
        let filters = &self.suite.filters;
        let filter = (!filters.is_empty()).then(|| format!("filter {}", filters.join(" ")));
        let shard = self.suite.shard.map(|[i, n]| format!("shard {i}/{n}"));
        let mut cause = Vec::from_iter(filter.into_iter().chain(shard)).join(", ");
        if !cause.is_empty() {
            cause = format!(" ({})", line(&cause));
        }
        (ran < of).then(|| format!("Only {ran} of the suite's {of} cases ran{cause}. {PARTIAL}"))
    }
}

/// The purposes of the runs: by part, then the rules that belong to no one part.
pub(crate) fn groups<'a>(runs: &[&'a Results]) -> Vec<Group<'a>> {
    let homes = homes(runs);
    let mut purposes: Vec<&Purpose> = runs.iter().flat_map(|run| &run.purposes).collect();
    purposes.sort_by(|a, b| natural_order(&a.id, &b.id));
    purposes.dedup_by_key(|purpose| &purpose.id);

    let mut groups: BTreeMap<_, Vec<&Purpose>> = BTreeMap::new();
    for purpose in purposes {
        let family = purpose.id.split_once('.').map(|(family, _)| family);
        let home = family.or_else(|| homes.get(purpose.id.as_str()).copied());
        let home = home.unwrap_or("other");
        let key = (home.parse().unwrap_or(u32::MAX), home, family.is_some());
        groups.entry(key).or_default().push(purpose);
    }
    let groups = groups.into_iter().map(|((_, home, rules), purposes)| {
        let kind = if rules { "rules" } else { "test purposes" };
        let title = line(&format!("{}: {kind}", parts::title(home)));
        Group { title, purposes }
    });
    groups.collect()
}

/// For each purpose, the part that has most of its cases.
fn homes<'a>(runs: &[&'a Results]) -> BTreeMap<&'a str, &'a str> {
    let mut counts: BTreeMap<(&str, &str), usize> = BTreeMap::new();
    for case in runs.iter().flat_map(|run| &run.cases) {
        for id in case.criteria.iter().filter_map(|it| it.purpose.as_deref()) {
            *counts.entry((id, parts::of_case(&case.id))).or_default() += 1;
        }
    }
    let mut counts = Vec::from_iter(counts);
    counts.sort_by_key(|&((_, part), count)| (count, Reverse(part)));
    counts.into_iter().map(|(pair, _)| pair).collect()
}

/// A warning, if the runs were not all given the same cases.
pub(crate) fn different_suites(runs: &[&Results]) -> Option<String> {
    let differ = |pair: &[&Results]| pair[0].suite.hash != pair[1].suite.hash;
    let warning = "The runs used different suites: a difference may come from a changed case.";
    runs.windows(2).any(differ).then(|| warning.to_owned())
}
