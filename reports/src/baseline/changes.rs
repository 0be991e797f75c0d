//! How a run differs from its baseline.

use std::collections::BTreeSet;
use std::fmt;

use super::Entry;
use crate::tally::Tally;
use crate::text::{count, line};
use crate::{CaseResult, Outcome};

/// How one run differs from a baseline.
#[derive(Clone, Debug)]
pub struct Changes {
    pub(crate) changes: Vec<Change>,
    pub(super) known_failures: usize,
    /// The new cases that apply, and are no change.
    pub(super) unseen: BTreeSet<String>,
    pub(super) unseen_tally: Tally,
    /// What the run comes to by itself, without the new cases that are inconclusive.
    pub(super) alone: Outcome,
}

/// One difference. It displays as a printable line, without its id.
#[derive(Clone, Debug)]
pub(crate) struct Change {
    pub(crate) id: String,
    what: String,
    reason: Option<String>,
    is_new_case: bool,
}

impl Changes {
    /// Whether the run is just as the baseline expects.
    pub fn is_empty(&self) -> bool {
        self.changes.is_empty()
    }

    /// `Failed` if anything changed. A known failure counts as something checked.
    pub fn outcome(&self) -> Outcome {
        match self.alone {
            _ if !self.is_empty() => Outcome::Failed,
            Outcome::Failed => Outcome::Passed,
            outcome => outcome,
        }
    }

    /// What to tell a user who accepted these changes: their number, and each one whose entry
    /// gave a reason, which is now gone or may be out of date.
    pub fn receipt(&self) -> String {
        let mut text = format!("Blessed {}.\n", count(self.changes.len(), "change"));
        for change in self.changes.iter().filter(|it| it.reason.is_some()) {
            text += &format!("  {}: {change}\n", line(&change.id));
        }
        text
    }

    pub(crate) fn of(&self, id: &str) -> Option<&Change> {
        self.changes.iter().find(|change| change.id == id)
    }

    /// Whether the baseline has this case, with the verdict that it got.
    pub(crate) fn is_expected(&self, id: &str) -> bool {
        self.of(id).is_none() && !self.unseen.contains(id)
    }

    /// The changes in what the baseline has, then those of new cases under a title of their own.
    pub(crate) fn lists(&self) -> Vec<(Option<&'static str>, Vec<&Change>)> {
        let (new, old) = self.changes.iter().partition(|it| it.is_new_case);
        let mut lists: Vec<(_, Vec<_>)> = vec![(None, old), (Some("New cases"), new)];
        lists.retain(|(_, changes)| !changes.is_empty());
        lists
    }

    /// Tells of the new cases that are no change, if there are any.
    pub(crate) fn note(&self) -> Option<String> {
        let (cases, tally) = (count(self.unseen.len(), "new case"), self.unseen_tally);
        (!self.unseen.is_empty()).then(|| {
            format!("Not a change: {cases} ({tally}). --bless adds new cases to the baseline.")
        })
    }

    pub(crate) fn conclusion(&self) -> String {
        let known = count(self.known_failures, "known failure");
        match self.changes.len() {
            0 => format!("No change from the baseline ({known})."),
            changes => format!(
                "{} from the baseline ({known}). To accept, run again with --bless.",
                count(changes, "change")
            ),
        }
    }
}

impl Change {
    pub(super) fn of_new_case(case: &CaseResult) -> Self {
        Self {
            is_new_case: true,
            ..Self::new(&case.id, format!("new case: {}", case.verdict), None)
        }
    }

    pub(super) fn new(id: &str, what: String, entry: Option<&Entry>) -> Self {
        Self {
            id: id.to_owned(),
            what,
            reason: entry.and_then(|entry| entry.reason.clone()),
            is_new_case: false,
        }
    }
}

impl fmt::Display for Change {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&line(&self.what))?;
        match &self.reason {
            Some(reason) => write!(formatter, " (reason: {})", line(reason.trim())),
            None => Ok(()),
        }
    }
}
