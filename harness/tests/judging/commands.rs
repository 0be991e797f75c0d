//! `run`, `list`, `explain`, `export` and `selftest`, as a user types them.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value;
use step_ats_entities::parts::Part;

/// The exit status, and all that was printed.
fn step_ats(folder: &Path, line: &str) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_step-ats"));
    let output = command
        .args(line.split(' '))
        .current_dir(folder)
        .output()
        .unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    (output.status.code().unwrap(), text)
}

pub(crate) fn expect(folder: &Path, line: &str, status: i32, words: &[&str]) -> String {
    let (code, text) = step_ats(folder, line);
    assert_eq!(code, status, "{line}\n{text}");
    for words in words {
        assert!(
            text.contains(words),
            "{line} does not say {words:?}:\n{text}"
        );
    }
    text
}

fn json(path: impl AsRef<Path>) -> Value {
    serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
}

#[test]
fn the_annex_passes_all_22_purposes_whatever_the_number_of_jobs() {
    let folder = tempfile::tempdir().unwrap();
    let [one, four] = [1, 4].map(|jobs| {
        expect(
            folder.path(),
            &format!("run 512/fb --jobs {jobs} --out out"),
            0,
            &["FB22 pass"],
        );
        let mut results = json(folder.path().join("out/reference/results.json"));
        results["date"].take();
        results
    });
    assert_eq!(one, four);
    let purposes = one["purposes"].as_array().unwrap().iter();
    let passed: Vec<&str> = purposes
        .filter(|one| one["verdict"] == "pass")
        .filter_map(|one| one["id"].as_str())
        .collect();
    assert_eq!(
        passed,
        (1..=22)
            .map(|number| format!("FB{number}"))
            .collect::<Vec<_>>()
    );
}

#[test]
fn a_failure_shows_both_values_and_a_file_that_reproduces_it() {
    let folder = tempfile::tempdir().unwrap();
    let case =
        "id: 512/wrong\nextends: 512/purpose/fb05-plain-shell\ncriteria: {FB5: {volume: 15001}}";
    fs::write(folder.path().join("wrong.yaml"), case).unwrap();
    let file = Path::new("out")
        .join("reference")
        .join("files")
        .join("512/wrong.stp");
    let words = [
        "FB5",
        "expected 15001, observed 15000",
        file.to_str().unwrap(),
    ];
    expect(folder.path(), "run --cases wrong.yaml --out out", 1, &words);
    expect(
        folder.path(),
        &format!("check {} --format json", file.display()),
        0,
        &["conforms"],
    );
}

#[test]
fn a_run_that_cannot_be_made_says_why() {
    let folder = tempfile::tempdir().unwrap();
    let mistakes = [
        (
            "run 512/fb1 fb2",
            "no case has an id that starts with `fb2`; did you mean 512/fb2?",
        ),
        ("run --cases .", "there is no case here"),
        ("run --shard 3/2", "I from 1 to N"),
        (
            "run --processor reference --processor reference",
            "two processors have the name",
        ),
        ("explain WR7", "512.WR7"),
    ];
    for (line, words) in mistakes {
        expect(folder.path(), line, 2, &[words]);
    }
}

#[test]
fn every_rule_and_purpose_has_a_case() {
    let list = expect(
        Path::new("."),
        "list",
        0,
        &[
            "FB22",
            "501.WR9",
            "502.WR13",
            "503.WR7",
            "518.representation.IP1",
        ],
    );
    let bare: Vec<&str> = list
        .lines()
        .filter(|line| line.contains("NO CASE"))
        .collect();
    assert!(
        bare.is_empty() && list.ends_with("; 0 without a case\n"),
        "{bare:#?}"
    );
    assert!(!list.contains("not a built-in rule"), "{list}");
    let where_rules = list
        .lines()
        .filter_map(|line| line.split_whitespace().next())
        .filter(|id| id.contains(".WR"));
    // Parts 511, 513 and 514 have 10, 12 and 6.
    assert_eq!(where_rules.count(), 57 + 28);
}

#[test]
fn explain_takes_a_rule_a_purpose_or_a_case() {
    expect(
        Path::new("."),
        "explain 512.wr4",
        0,
        &["face_outer_bound", "512/invalid/"],
    );
    expect(
        Path::new("."),
        "explain FB6",
        0,
        &["annex E", "512/fb2/one-void"],
    );
    expect(
        Path::new("."),
        "explain 512/fb2/one-void",
        0,
        &["volume: 162166.666667"],
    );
}

#[test]
fn export_writes_what_the_schema_carries_and_keeps_a_persons_files() {
    let folder = tempfile::tempdir().unwrap();
    let line = "export out 512/fb1 502 --schema AP214";
    expect(
        folder.path(),
        line,
        0,
        &["Wrote 1 case", "AP214 does not carry"],
    );
    let file = folder.path().join("out/512/fb1/tetrahedron.stp");
    assert!(
        fs::read_to_string(&file)
            .unwrap()
            .contains("AUTOMOTIVE_DESIGN")
    );
    assert_eq!(
        json(file.with_extension("expected.json"))["id"],
        "512/fb1/tetrahedron"
    );

    expect(folder.path(), line, 0, &[]);
    fs::write(&file, "saved by hand").unwrap();
    expect(folder.path(), line, 2, &["--force"]);
    assert_eq!(fs::read_to_string(&file).unwrap(), "saved by hand");
}

#[test]
fn no_seeded_fault_gets_through_the_suite() {
    let text = step_ats(Path::new("."), "selftest --all").1;
    let missed: Vec<&str> = text
        .lines()
        .filter(|line| line.starts_with("MISSED"))
        .collect();
    assert!(text.ends_with("; 0 got through.\n"), "{missed:#?}");

    // Every part has a seeded mistake of its own, which only the cases of that part catch.
    let catches = text.split("caught  ").skip(1);
    let mistakes = catches.filter(|catch| !catch.starts_with("unchecked/"));
    let catchers: Vec<Vec<&str>> = mistakes
        .filter_map(|catch| catch.split_once("\n        by "))
        .map(|(_, cases)| {
            cases
                .split_whitespace()
                .filter(|word| word.contains('/'))
                .collect()
        })
        .collect();
    // Curved solids have no seeded mistakes but the rules that are left unchecked.
    let exempt = [
        Part::ExchangeStructure,
        Part::ElementaryBrep,
        Part::AdvancedBrep,
    ];
    for part in Part::tested().filter(|part| !exempt.contains(part)) {
        let is_own = |cases: &Vec<&str>| cases.iter().all(|id| id.starts_with(&format!("{part}/")));
        assert!(catchers.iter().any(is_own), "part {part}");
    }
}

#[test]
fn a_small_suite_lets_faults_through() {
    expect(
        Path::new("."),
        "selftest 512/fb1",
        1,
        &["MISSED  ignores-voids", "caught  ignores-si-prefix"],
    );
}

#[test]
fn own_cases_are_marked_and_leave_the_built_in_entries_of_a_baseline() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, text: &str| fs::write(folder.path().join(name), text).unwrap();
    let case = "id: 512/mine\nextends: 512/purpose/fb05-plain-shell\n";
    write("mine.yaml", &format!("{case}expect: {{solids: 1}}"));
    write(
        "known.yaml",
        "format: 1\nprocessors:\n  reference:\n    512/fb2/one-void: {reason: kept}\n",
    );
    expect(
        folder.path(),
        "run --cases mine.yaml --baseline known.yaml --bless",
        0,
        &["own cases"],
    );
    assert!(
        fs::read_to_string(folder.path().join("known.yaml"))
            .unwrap()
            .contains("kept")
    );

    write("mine.yaml", &format!("{case}violates: 512.WR66"));
    expect(
        folder.path(),
        "run --cases mine.yaml",
        2,
        &["violates: unknown rule `512.WR66`", "`512.WR6`"],
    );
}
