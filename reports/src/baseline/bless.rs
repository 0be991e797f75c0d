//! Makes a baseline expect what a run gave.

use std::collections::BTreeMap;

use super::{Baseline, Entries, Entry, Record, entry, is_stale, whole_part};
use crate::{Results, Verdict};

impl Baseline {
    /// Records the run's verdicts. `suite` has the id of every case, whether or not it ran.
    ///
    /// An entry keeps its reason until its case passes or leaves the suite. The entries of other
    /// processors, and of cases that did not run, stay. A case that is not applicable gets no
    /// new entry. The baseline is then of the newest format.
    pub fn bless(&mut self, results: &Results, suite: &[&str]) {
        let name = &results.processor.name;
        self.format = Self::FORMAT;
        let record = self.blessed.entry(name.clone()).or_insert_with(|| {
            match self.processors.contains_key(name) {
                true => Record::of_first_release(),
                false => Record::default(),
            }
        });
        record.add(results);

        let entries = self.processors.entry(name.clone()).or_default();
        entries.retain(|key, _| !is_stale(key, suite, &results.suite.filters));

        let mut parts: BTreeMap<String, Vec<&str>> = BTreeMap::new();
        for id in suite {
            parts.entry(whole_part(id)).or_default().push(id);
        }
        let old = entries.clone();
        for (part, ids) in &parts {
            spell_out(entries, part, ids);
        }
        for case in &results.cases {
            let before = entry(&old, &case.id);
            // An entry that is there already may have a reason or a comment.
            let needs_none = case.verdict == Verdict::NotApplicable && before.is_none();
            if case.verdict == Verdict::Pass || needs_none {
                entries.remove(&case.id);
            } else {
                let reason = before.and_then(|it| it.reason.clone());
                let entry = Entry::of(case);
                entries.insert(case.id.clone(), Entry { reason, ..entry });
            }
        }
        for (part, ids) in &parts {
            if let Some(before) = old.get(part) {
                gather(entries, part, ids, before);
            }
        }
    }
}

/// Replaces a part's entry with one for each of its cases.
fn spell_out(entries: &mut Entries, part: &str, ids: &[&str]) {
    if let Some(shared) = entries.remove(part) {
        for &id in ids {
            (entries.entry(id.to_owned())).or_insert_with(|| shared.clone());
        }
    }
}

/// Gives a part its one entry back, if it is not applicable as a whole.
fn gather(entries: &mut Entries, part: &str, ids: &[&str], before: &Entry) {
    let is_not_applicable = |id: &&str| {
        let entry = entries.get(*id);
        entry.is_some_and(|entry| entry.verdict == Verdict::NotApplicable)
    };
    if !ids.iter().all(is_not_applicable) {
        return;
    }
    let shared = Entry {
        verdict: Verdict::NotApplicable,
        checks: None,
        reason: before.reason.clone(),
    };
    entries.retain(|id, entry| *entry != shared || !ids.contains(&id.as_str()));
    entries.insert(part.to_owned(), shared);
}
