//! What a baseline has seen of a processor. It tells a new case from one that has changed.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use step_ats_entities::parts::Part;

use super::case_ids::CaseIds;
use crate::{Results, Verdict, parts};

/// The built-in cases of the release that wrote format 1, which has no record. It never changes.
static FIRST_RELEASE: LazyLock<CaseIds> = LazyLock::new(|| {
    serde_json::from_str(include_str!("first-release.json")).expect("a test reads this file")
});

/// The claims and cases that were blessed. Any other case is new.
///
/// No id is ever dropped: a run cannot tell a case that is gone from one of another `--cases`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Record {
    /// The parts that the processor claimed.
    claimed: BTreeSet<u16>,
    /// The parts that had cases, and that it did not claim.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    unclaimed: BTreeSet<u16>,
    /// The cases that applied to it.
    #[serde(skip_serializing_if = "CaseIds::is_empty")]
    judged: CaseIds,
    /// The cases that did not apply to it, other than those of unclaimed parts.
    #[serde(skip_serializing_if = "CaseIds::is_empty")]
    skipped: CaseIds,
}

impl Record {
    /// What a baseline without a record has seen of the built-in suite.
    pub(super) fn of_first_release() -> Self {
        Self {
            judged: FIRST_RELEASE.clone(),
            ..Self::default()
        }
    }

    /// Stands in for the record of a baseline that has none.
    ///
    /// Nothing says which of a user's own cases it has seen. So that no lost claim goes unnoticed,
    /// it has seen all that belong to a part of that release.
    pub(super) fn assumed_for(results: &Results) -> Self {
        let mut record = Self::of_first_release();
        if results.suite.own_cases {
            let old_parts =
                BTreeSet::from_iter(FIRST_RELEASE.0.iter().map(|id| parts::of_case(id)));
            let ids = results.cases.iter().map(|case| &case.id);
            let old = ids.filter(|id| old_parts.contains(parts::of_case(id)));
            record.judged.0.extend(old.cloned());
        }
        record
    }

    /// The verdict of a case that has no entry, or `None` if the case is new.
    pub(super) fn expects(&self, id: &str) -> Option<Verdict> {
        if self.judged.contains(id) {
            return Some(Verdict::Pass);
        }
        (self.skipped.contains(id) || self.is_unclaimed(id)).then_some(Verdict::NotApplicable)
    }

    /// The parts that were claimed, and are not now.
    pub(super) fn lost_claims(&self, results: &Results) -> impl Iterator<Item = u16> {
        let claimed = self.claimed.iter().copied();
        claimed.filter(|&part| !is_claimed(part, results))
    }

    /// Takes in a run. What it has of the cases that did not run stays.
    pub(super) fn add(&mut self, results: &Results) {
        self.claimed = results.processor.claims.parts.iter().copied().collect();
        let part = |id: &str| parts::number(parts::of_case(id));
        (self.unclaimed).extend(results.cases.iter().filter_map(|case| part(&case.id)));
        let applies = |verdict| verdict != Verdict::NotApplicable;
        let judged = results.cases.iter().filter(|case| applies(case.verdict));
        let in_use = BTreeSet::from_iter(judged.filter_map(|case| part(&case.id)));
        (self.unclaimed).retain(|part| !is_claimed(*part, results) && !in_use.contains(part));

        for case in &results.cases {
            let is_skipped = !applies(case.verdict) && !self.is_unclaimed(&case.id);
            self.judged.set(&case.id, applies(case.verdict));
            self.skipped.set(&case.id, is_skipped);
        }
    }

    fn is_unclaimed(&self, id: &str) -> bool {
        parts::number(parts::of_case(id)).is_some_and(|part| self.unclaimed.contains(&part))
    }
}

/// Every claim implies the exchange structure.
fn is_claimed(part: u16, results: &Results) -> bool {
    part == Part::ExchangeStructure.number() || results.processor.claims.parts.contains(&part)
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_first_release_had_659_cases() {
        assert_eq!(super::FIRST_RELEASE.0.len(), 659);
    }
}
