//! A baseline, and a suite that has grown since.

use serde_json::{Value, json};
use step_ats_reports::{Baseline, Outcome, Report, Results};

use crate::assert_holds;
use crate::baseline::{blessed, told};
use crate::support::{case, run, run_of};

/// Cases of the first release.
const SOLID: &str = "512/fb1/tetrahedron";
const VOID: &str = "512/fb2/one-void";

fn results(verdicts: &[(&str, &str)]) -> Results {
    let case = |&(id, verdict): &(_, _)| case(id, verdict, "volume", &["FB2"]);
    run_of(verdicts.iter().map(case).collect())
}

fn own(mut results: Results) -> Results {
    results.suite.own_cases = true;
    results
}

fn format_1(entries: Value) -> Baseline {
    serde_json::from_value(json!({"format": 1, "processors": {"importer": entries}})).unwrap()
}

/// Each expects both cases to pass: an old one, a new one, and one that a filtered run migrated.
fn baselines() -> [Baseline; 3] {
    let both = results(&[(SOLID, "pass"), (VOID, "pass")]);
    [
        format_1(json!({})),
        blessed(Baseline::default(), &both),
        blessed(format_1(json!({})), &results(&[(SOLID, "pass")])),
    ]
}

#[track_caller]
fn expect(baseline: &Baseline, results: &Results, outcome: Outcome, piece: &str) -> String {
    let (found, text) = told(baseline, results);
    assert_eq!(found, outcome, "{text}");
    assert_holds(&text, piece);
    text
}

#[test]
fn a_new_case_is_a_change_only_if_it_fails() {
    for baseline in baselines() {
        for id in ["44/later", "512/later", "21/later"] {
            for (verdict, outcome, piece) in [
                ("not-applicable", Outcome::Passed, "No change"),
                ("pass", Outcome::Passed, "1 new case (1 pass)"),
                (
                    "inconclusive",
                    Outcome::Passed,
                    "later  volume: not observed",
                ),
                ("fail", Outcome::Failed, "later  new case: fail"),
            ] {
                let grown = results(&[(SOLID, "pass"), (id, verdict)]);
                expect(&baseline, &grown, outcome, piece);
                // From now on it is held to its verdict.
                let other = if verdict == "pass" {
                    "inconclusive"
                } else {
                    "pass"
                };
                let changed = results(&[(SOLID, "pass"), (id, other)]);
                let piece = format!("expected {verdict}");
                expect(
                    &blessed(baseline.clone(), &grown),
                    &changed,
                    Outcome::Failed,
                    &piece,
                );
            }
        }
    }
}

#[test]
fn new_cases_are_listed_apart_from_regressions() {
    let grown = results(&[("44/later", "fail"), (VOID, "fail")]);
    for baseline in baselines() {
        let text = expect(&baseline, &grown, Outcome::Failed, "2 changes");
        let changes = baseline.compare(&grown, &[]);
        for text in [text, Report::new(&grown).against(&changes).markdown()] {
            let (old, new) = text.split_once("New cases").unwrap();
            assert!(old.contains("new failure") && !old.contains("new case:"));
            assert!(new.contains("new case: fail") && !new.contains("new failure"));
        }
    }
}

#[test]
fn a_case_that_no_longer_applies_or_is_no_longer_observed_is_a_change() {
    for baseline in baselines() {
        for verdict in ["not-applicable", "inconclusive"] {
            let lost = results(&[(SOLID, "pass"), (VOID, verdict)]);
            let piece = format!("now {verdict}: expected pass");
            expect(&baseline, &lost, Outcome::Failed, &piece);
        }
    }
}

#[test]
fn a_lost_claim_is_a_change_even_if_none_of_its_cases_was_blessed() {
    let baseline = blessed(Baseline::default(), &run("--ppp"));
    let mut lost = run("nnppp");
    lost.processor.claims.parts = vec![512];
    expect(&baseline, &lost, Outcome::Failed, "501  lost claim");
    expect(
        &blessed(baseline, &lost),
        &lost,
        Outcome::Passed,
        "No change",
    );
}

#[test]
fn what_is_not_applicable_gets_no_entry() {
    let mut results = run("nnpnp");
    results.processor.claims.parts = vec![512];
    let baseline = blessed(Baseline::default(), &results);
    let record = json!({
        "claimed": [512],
        "unclaimed": [501],
        "judged": {"512/": "box void"},
        "skipped": {"512/": "open"},
    });
    let expected =
        json!({"format": 2, "processors": {"importer": {}}, "blessed": {"importer": record}});
    assert_eq!(json!(baseline), expected);
    let piece = "501/arc  new failure: expected not-applicable";
    expect(&baseline, &run("fnpnp"), Outcome::Failed, piece);
}

#[test]
fn an_entry_for_a_whole_part_does_not_make_a_new_case_a_change() {
    let baseline =
        format_1(json!({"512/*": {"verdict": "inconclusive"}, SOLID: {"verdict": "pass"}}));
    for verdict in ["not-applicable", "pass", "inconclusive"] {
        let grown = results(&[(SOLID, "pass"), ("512/later", verdict)]);
        expect(&baseline, &grown, Outcome::Passed, "No change");
    }
}

#[test]
fn a_new_inconclusive_case_does_not_undo_what_was_checked() {
    let survived = case(SOLID, "pass", "survives", &["FB2"]);
    let later = case("512/later", "inconclusive", "volume", &["FB2"]);
    let baseline = format_1(json!({}));
    let grown = run_of(vec![survived, later.clone()]);
    expect(&baseline, &grown, Outcome::Passed, "No change");
    expect(
        &baseline,
        &run_of(vec![later]),
        Outcome::NothingChecked,
        "No change",
    );
}

#[test]
fn own_cases_are_held_as_strictly_as_format_1_held_them() {
    let old = format_1(json!({}));
    let with = |id, verdict| own(results(&[("512/mine", "pass"), (id, verdict)]));
    expect(
        &old,
        &with("501/mine", "not-applicable"),
        Outcome::Failed,
        "expected pass",
    );
    expect(
        &old,
        &with("501/mine", "fail"),
        Outcome::Failed,
        "new failure",
    );
    expect(
        &old,
        &with("44/mine", "not-applicable"),
        Outcome::Passed,
        "No change",
    );

    // Blessing the built-in suite forgets none of them.
    let new = blessed(old, &with("501/mine", "pass"));
    let new = blessed(new, &results(&[(SOLID, "pass")]));
    expect(
        &new,
        &with("501/mine", "not-applicable"),
        Outcome::Failed,
        "expected pass",
    );
    expect(
        &new,
        &with("501/more", "not-applicable"),
        Outcome::Passed,
        "No change",
    );
    expect(
        &new,
        &with("501/more", "inconclusive"),
        Outcome::Failed,
        "new case: inconclusive",
    );
}

#[test]
fn shards_bless_to_the_baseline_of_the_whole_run() {
    let one = blessed(Baseline::default(), &run("n-p-f"));
    expect(&one, &run("-n-f-"), Outcome::Failed, "512/open  new case");
    let whole = blessed(Baseline::default(), &run("nnpff"));
    assert_eq!(blessed(one, &run("-n-f-")), whole);
}

#[test]
fn a_case_is_new_for_each_processor_until_that_one_is_blessed() {
    let both = json!({"format": 1, "processors": {"importer": {}, "other": {}}});
    let mut grown = results(&[(SOLID, "pass"), ("512/later", "pass")]);
    let baseline = blessed(serde_json::from_value(both).unwrap(), &grown);
    grown = results(&[(VOID, "fail"), ("512/later", "fail")]);
    assert!(!expect(&baseline, &grown, Outcome::Failed, "2 changes").contains("New cases"));
    grown.processor.name = "other".to_owned();
    let text = expect(&baseline, &grown, Outcome::Failed, "512/later  new case");
    assert_holds(&text, "one-void  new failure");
}
