//! Holds a run against a baseline.

use std::borrow::Cow;

use super::{Baseline, Change, Changes, Entries, Entry, Record, entry, is_stale};
use crate::tally::Tally;
use crate::{CaseResult, Results, Verdict, parts};

impl Baseline {
    /// Holds a run against this baseline. `suite` has the id of every case, whether or not it ran.
    ///
    /// A case that the baseline has not seen is a change only if it fails, or if it is the user's
    /// own and is inconclusive.
    pub fn compare(&self, results: &Results, suite: &[&str]) -> Changes {
        let name = &results.processor.name;
        let none = Entries::new();
        let entries = self.processors.get(name).unwrap_or(&none);
        let record = match self.blessed.get(name) {
            Some(record) => Cow::Borrowed(record),
            None => Cow::Owned(Record::assumed_for(results)),
        };

        let mut changes = Vec::from_iter(self.unknown_processor(name));
        let (mut known_failures, mut unseen, mut counted) = (0, Vec::new(), Vec::new());
        for case in &results.cases {
            let entry = entry(entries, &case.id);
            let recorded = record.expects(&case.id);
            let is_new = recorded.is_none() && !entries.contains_key(&case.id);
            let expected = entry.map(|entry| entry.verdict).or(recorded);
            // A new case needs no entry to be not applicable, but `PART/*` may expect more of it.
            let expected = expected.unwrap_or(Verdict::NotApplicable);
            match (difference(expected, entry, case), case.verdict) {
                (None, verdict) => known_failures += usize::from(verdict == Verdict::Fail),
                (Some(what), _) if !is_new => changes.push(Change::new(&case.id, what, entry)),
                (_, Verdict::NotApplicable) => {}
                (_, Verdict::Pass) => unseen.push(case),
                // An upgrade brings cases that no adapter observes and nobody has saved a file for.
                (_, Verdict::Inconclusive) if !results.suite.own_cases => {
                    unseen.push(case);
                    continue;
                }
                _ => changes.push(Change::of_new_case(case)),
            }
            counted.push(case);
        }
        changes.extend(lost_claims(&record, results, &changes));
        for (key, entry) in entries {
            if is_stale(key, suite, &results.suite.filters) {
                let what = "stale entry: the suite has no such case".to_owned();
                changes.push(Change::new(key, what, Some(entry)));
            }
        }
        Changes {
            changes,
            known_failures,
            unseen_tally: Tally::of(unseen.iter().copied()),
            unseen: unseen.iter().map(|case| case.id.clone()).collect(),
            alone: Tally::of(counted).outcome(),
        }
    }

    /// A baseline that is only about others is the wrong file, or the processor was renamed.
    fn unknown_processor(&self, name: &str) -> Option<Change> {
        let others: Vec<&str> = self.processors.keys().map(String::as_str).collect();
        (!others.is_empty() && !others.contains(&name)).then(|| {
            let what = format!("new processor: the baseline has only {}", others.join(", "));
            Change::new(name, what, None)
        })
    }
}

/// The lost claims that no changed case shows already.
fn lost_claims(record: &Record, results: &Results, changes: &[Change]) -> Vec<Change> {
    let lost = record.lost_claims(results).map(|part| part.to_string());
    lost.filter(|part| changes.iter().all(|it| parts::of_case(&it.id) != part))
        .map(|part| Change::new(&part, format!("lost claim: part {part} was claimed"), None))
        .collect()
}

fn difference(before: Verdict, entry: Option<&Entry>, case: &CaseResult) -> Option<String> {
    match case.verdict {
        now if now == before => {
            let before = entry?.checks.as_ref()?;
            let checks = Entry::of(case).checks.unwrap_or_default();
            (checks != *before).then(|| format!("{now} on other checks: {checks}; was: {before}"))
        }
        Verdict::Fail => Some(format!("new failure: expected {before}")),
        Verdict::Pass => Some(format!("unexpected pass: expected {before}")),
        now => Some(format!("now {now}: expected {before}")),
    }
}
