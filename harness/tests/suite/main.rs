//! Each built-in case is a test: the reference processor passes it, with the verdicts in its snapshot.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use libtest_mimic::{Arguments, Failed, Trial};
use step_ats::{Reference, Results, Suite, Verdict};
use walkdir::WalkDir;

fn main() -> ExitCode {
    let ids = names_under(&folder("../cases/suite"), "yaml");
    let case = |id: &String| {
        let own = id.clone();
        Trial::test(id, move || passes(&own))
    };
    let mut trials: Vec<Trial> = ids.iter().map(case).collect();
    trials.push(Trial::test("no_snapshot_is_stale", move || {
        no_snapshot_is_stale(&ids)
    }));
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

fn passes(id: &str) -> Result<(), Failed> {
    let suite = Suite::load(folder("../cases/suite").join(format!("{id}.yaml")))?;
    assert_eq!(
        suite.cases()[0].id(),
        id,
        "a built-in case's id is its path"
    );
    let results = step_ats::run(&Reference, &suite)?;
    let verdicts = verdicts(&results);
    assert_eq!(results.cases[0].verdict, Verdict::Pass, "{verdicts}");
    every_expected_value_is_judged(&suite, &results);

    let (group, name) = id.rsplit_once('/').expect("an id starts with its part");
    let mut settings = insta::Settings::new();
    settings.set_snapshot_path(Path::new("snapshots").join(group));
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    settings.bind(|| insta::assert_snapshot!(name, verdicts));
    Ok(())
}

/// A key that the case format takes and the judge does not would pass unseen.
fn every_expected_value_is_judged(suite: &Suite, results: &Results) {
    // The first criterion of a result is on the file's validity.
    let judged = &results.cases[0].criteria[1..];
    for (criterion, judged) in suite.cases()[0].criteria().iter().zip(judged) {
        let expected = serde_json::to_value(&criterion.expected).unwrap();
        for key in expected.as_object().unwrap().keys() {
            let key = if key == "products" { "tree" } else { key };
            let mut checks = judged.checks.iter();
            assert!(
                checks.any(|check| check.key.split('[').next() == Some(key)),
                "{key} is not judged"
            );
        }
    }
}

/// Each criterion with what it expects, and each rule that the processor reported. Observed
/// numbers are left out, since their last digits differ between platforms.
fn verdicts(results: &Results) -> String {
    let case = &results.cases[0];
    let mut text = format!("{}\n", case.verdict);
    for criterion in &case.criteria {
        let purpose = criterion.purpose.as_deref().unwrap_or("-");
        let checks = criterion.checks.iter().map(|check| match check.verdict {
            Verdict::Pass => check.key.clone(),
            verdict => format!(
                "{} ({verdict}: expected {}, observed {})",
                check.key, check.expected, check.observed
            ),
        });
        let _ = writeln!(
            text,
            "{purpose}: {} [{}]",
            criterion.verdict,
            checks.collect::<Vec<_>>().join(", ")
        );
    }
    let findings = case
        .observation
        .iter()
        .flat_map(|observation| &observation.findings);
    let findings: Vec<String> = findings
        .map(|finding| format!("{:?} {}", finding.severity, finding.rule))
        .collect();
    for finding in findings.iter().collect::<BTreeSet<_>>() {
        let count = findings.iter().filter(|other| *other == finding).count();
        let _ = writeln!(text, "{finding} x{count}");
    }
    text
}

fn no_snapshot_is_stale(ids: &BTreeSet<String>) -> Result<(), Failed> {
    let snapshots = names_under(&folder("tests/suite/snapshots"), "snap");
    let stale: Vec<&String> = snapshots.difference(ids).collect();
    assert!(!ids.is_empty(), "no case was found");
    assert!(stale.is_empty(), "these snapshots have no case: {stale:?}");
    Ok(())
}

fn folder(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The relative paths of the files with an extension, without it.
fn names_under(folder: &Path, extension: &str) -> BTreeSet<String> {
    let paths = WalkDir::new(folder)
        .into_iter()
        .map(|entry| entry.unwrap().into_path());
    let paths = paths.filter(|path| path.extension().is_some_and(|own| own == extension));
    let name = |path: PathBuf| {
        path.strip_prefix(folder)
            .unwrap()
            .with_extension("")
            .to_string_lossy()
            .replace('\\', "/")
    };
    paths.map(name).collect()
}
