//! Every test purpose and rule, with the cases that cover it.

use std::collections::HashMap;

use step_ats_cases::{Case, Suite};

/// A test purpose or a rule.
pub(crate) struct Entry<'a> {
    pub id: &'a str,
    pub summary: &'a str,
    pub source: String,
    pub is_rule: bool,
    pub cases: Vec<&'a Case>,
}

/// The purposes, then the rules. A rule that only a case names, such as a vendor's own, comes last.
pub(crate) fn of(suite: &Suite) -> Vec<Entry<'_>> {
    let entry = |id, summary, source, is_rule| Entry {
        id,
        summary,
        source,
        is_rule,
        cases: Vec::new(),
    };
    let purposes = suite.purposes().iter();
    let purposes =
        purposes.map(|purpose| entry(&purpose.id, &purpose.summary, purpose.source.clone(), false));
    let rules = testable_rules().into_iter();
    let rules = rules.map(|rule| entry(rule.id, rule.explanation, source_of(rule.id), true));
    let mut entries: Vec<Entry<'_>> = purposes.chain(rules).collect();

    let mut positions: HashMap<&str, usize> =
        entries.iter().map(|entry| entry.id).zip(0..).collect();
    for case in suite.cases() {
        for id in covered_by(case) {
            let position = *positions.entry(id).or_insert_with(|| {
                entries.push(entry(id, "", "not a built-in rule".to_owned(), true));
                entries.len() - 1
            });
            entries[position].cases.push(case);
        }
    }
    entries
}

/// The rules of the reference processor that a case can break. A file past a limit may be valid.
pub(crate) fn testable_rules() -> Vec<step_ats_reference::Rule> {
    let mut rules = step_ats_reference::rules();
    rules.retain(|rule| !rule.is_limit);
    rules
}

/// The rule and the purposes that a case covers, each once.
pub(crate) fn covered_by(case: &Case) -> Vec<&str> {
    let purposes = case
        .criteria()
        .iter()
        .filter_map(|criterion| criterion.purpose.as_deref());
    let mut ids = Vec::new();
    for id in case.validity().rule().into_iter().chain(purposes) {
        if !ids.contains(&id) {
            ids.push(id);
        }
    }
    ids
}

fn source_of(rule: &str) -> String {
    match rule.split('.').next().unwrap_or_default() {
        "syntax" => "ISO 10303-21".to_owned(),
        "structure" => "ISO 10303-21, and the schemas of the entities".to_owned(),
        "geometry" => {
            "the informal propositions of ISO 10303-42 and of the parts that use it".to_owned()
        }
        part => format!("ISO 10303-{part}"),
    }
}
