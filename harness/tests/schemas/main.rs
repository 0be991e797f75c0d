//! Holds the project to ISO's own schemas. `STEP_ATS_SHARED` names the folder that has `schemas/`,
//! `corpus/` and `exports/`.

mod agreement;
mod corpus;
mod exports;
mod listings;
mod searches;
mod table;
mod validity;

use std::path::PathBuf;

use libtest_mimic::{Arguments, Trial};
use step_ats_observation::Finding;

/// Each test gives what it found wrong.
type Test = fn() -> Vec<String>;

const TESTS: [(&str, Test); 7] = [
    ("walks_up_from_an_item_are_searches", searches::unfinished),
    ("the_entity_table_agrees_with_ap242", table::differences),
    ("valid_cases_break_no_rule_but_errata", validity::violations),
    ("the_rules_agree_on_every_case", agreement::on_cases),
    (
        "the_rules_agree_on_generated_models",
        agreement::on_generated_models,
    ),
    (
        "the_rules_of_curved_solids_agree_on_real_files",
        exports::disagreements,
    ),
    (
        "every_rule_reported_on_the_corpus_is_traced",
        corpus::untraced,
    ),
];

fn shared() -> Option<PathBuf> {
    std::env::var_os("STEP_ATS_SHARED")
        .filter(|folder| !folder.is_empty())
        .map(PathBuf::from)
}

fn read(path: &str) -> Vec<u8> {
    let path = shared().unwrap_or_default().join(path);
    std::fs::read(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

fn read_text(path: &str) -> String {
    String::from_utf8_lossy(&read(path)).into_owned()
}

/// A finding's rule, without `express.`.
fn name(finding: &Finding) -> &str {
    finding.rule.trim_start_matches("express.")
}

/// The rows of a table whose columns are split by ` | `, without blank lines and `#` comments.
fn rows(table: &str) -> impl Iterator<Item = Vec<&str>> {
    let rows = table
        .lines()
        .filter(|row| !row.is_empty() && !row.starts_with('#'));
    rows.map(|row| row.split(" | ").collect())
}

fn main() {
    let trials = TESTS.map(|(name, test)| {
        let run = move || match test() {
            faults if faults.is_empty() => Ok(()),
            faults => Err(faults.join("\n").into()),
        };
        Trial::test(name, run).with_ignored_flag(shared().is_none())
    });
    libtest_mimic::run(&Arguments::from_args(), trials.into()).exit();
}
