//! The verdicts that a project expects, so that only a change fails its CI.

mod bless;
mod case_ids;
mod changes;
mod compare;
mod record;

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{CaseResult, Verdict, parts};

use changes::Change;
pub use changes::Changes;
use record::Record;

/// For each processor, the cases that are known not to pass. Any other case that applied to it
/// must pass.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Baseline {
    /// The version of this format.
    format: u32,
    /// By the processor's name, then by the case's id. `PART/*` stands for every case of a part
    /// that has no entry of its own.
    #[serde(default)]
    processors: BTreeMap<String, Entries>,
    /// By the processor's name, what `--bless` has seen. Format 1 does not have it.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    blessed: BTreeMap<String, Record>,
}

type Entries = BTreeMap<String, Entry>;

/// What is expected of a case.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Entry {
    /// The verdict; `fail` if it is left out.
    #[serde(default = "known_failure")]
    verdict: Verdict,
    /// The checks that give the case this verdict. If it is left out, any may.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    checks: Option<String>,
    /// Why, in a person's words.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    reason: Option<String>,
}

fn known_failure() -> Verdict {
    Verdict::Fail
}

impl Baseline {
    /// The version of the format that this crate writes, and the newest that it reads.
    pub const FORMAT: u32 = 2;
}

/// A baseline with no entries. It expects every case to pass.
impl Default for Baseline {
    fn default() -> Self {
        Self {
            format: Self::FORMAT,
            processors: BTreeMap::new(),
            blessed: BTreeMap::new(),
        }
    }
}

impl Entry {
    /// The entry that describes how the case went.
    fn of(case: &CaseResult) -> Self {
        let checks = case.deciding_checks();
        let mut keys: Vec<&str> = checks.iter().map(|check| check.key.as_str()).collect();
        keys.sort_unstable();
        keys.dedup();
        let is_telling = matches!(case.verdict, Verdict::Fail | Verdict::Inconclusive);
        Self {
            verdict: case.verdict,
            checks: (is_telling && !keys.is_empty()).then(|| keys.join(", ")),
            reason: None,
        }
    }
}

/// The key that stands for all cases of the same part.
fn whole_part(id: &str) -> String {
    format!("{}/*", parts::of_case(id))
}

fn entry<'a>(entries: &'a Entries, id: &str) -> Option<&'a Entry> {
    entries.get(id).or_else(|| entries.get(&whole_part(id)))
}

/// Whether a key names no case of the suite, though the filters would have selected it.
fn is_stale(key: &str, suite: &[&str], filters: &[String]) -> bool {
    let exists = match key.strip_suffix("/*") {
        Some(part) => suite.iter().any(|id| parts::of_case(id) == part),
        None => suite.contains(&key),
    };
    !exists && (filters.is_empty() || filters.iter().any(|filter| key.starts_with(filter)))
}
