use serde_json::{Value, json};
use step_ats_reports::{Baseline, Outcome, Report, Results};

use crate::support::{SUITE, run};
use crate::{assert_holds, plain};

/// It has seen all of [`SUITE`].
fn baseline(entries: Value) -> Baseline {
    let mut baseline = json!(blessed(Baseline::default(), &run("ppppp")));
    baseline["processors"]["importer"] = entries;
    serde_json::from_value(baseline).unwrap()
}

fn entries(baseline: &Baseline) -> Value {
    json!(baseline)["processors"].take()
}

/// [`SUITE`], and any other case that ran.
fn suite(results: &Results) -> Vec<&str> {
    let ran = results.cases.iter().map(|case| case.id.as_str());
    SUITE.into_iter().chain(ran).collect()
}

pub fn blessed(mut baseline: Baseline, results: &Results) -> Baseline {
    baseline.bless(results, &suite(results));
    assert!(baseline.compare(results, &suite(results)).is_empty());
    baseline
}

pub fn told(baseline: &Baseline, results: &Results) -> (Outcome, String) {
    let changes = baseline.compare(results, &suite(results));
    let text = plain(&Report::new(results).against(&changes).terminal());
    (changes.outcome(), text)
}

#[test]
fn only_a_change_fails() {
    let known = blessed(Baseline::default(), &run("nnpif"));
    for verdicts in ["nnpif", "--p--", "----f"] {
        let (outcome, text) = told(&known, &run(verdicts));
        assert_eq!(outcome, Outcome::Passed);
        assert!(!text.contains("FAIL"));
    }
    for (verdicts, change) in [
        ("nnfif", "512/box  new failure"),
        ("nnpip", "512/void  unexpected pass"),
        ("pnpif", "501/arc  unexpected pass"),
        ("nniif", "512/box  now inconclusive: expected pass"),
        ("nnnif", "512/box  now not-applicable: expected pass"),
        ("nnpii", "512/void  now inconclusive: expected fail"),
        ("nnpia", "512/void  fail on other checks: area; was: volume"),
    ] {
        let (outcome, text) = told(&known, &run(verdicts));
        assert_eq!(outcome, Outcome::Failed);
        assert_holds(&text, "1 change from the baseline");
        assert_holds(&text, change);
    }
    assert_eq!(told(&known, &run("nn-i-")).0, Outcome::NothingChecked);
}

#[test]
fn an_entry_for_no_case_is_stale_unless_the_filter_leaves_it_out() {
    for key in ["512/gone", "514/*"] {
        let stale = baseline(json!({key: {"reason": "Bug 7."}}));
        let (outcome, text) = told(&stale, &run("ppppp"));
        assert_eq!(outcome, Outcome::Failed);
        assert_holds(
            &text,
            "stale entry: the suite has no such case (reason: Bug 7.)",
        );
        assert_eq!(blessed(stale.clone(), &run("ppppp")), baseline(json!({})));

        let mut filtered = run("pp---");
        filtered.suite.filters = vec!["501".to_owned()];
        assert_eq!(blessed(stale.clone(), &filtered), stale);
    }
}

#[test]
fn blessing_keeps_reasons_and_the_entries_that_did_not_run() {
    let before = baseline(json!({
        "501/*": {"verdict": "not-applicable", "reason": "No wireframes."},
        "512/box": {"reason": "Did not run."},
        "512/open": {"reason": "Mended."},
        "512/void": {"reason": "Bug 7."},
    }));
    let after = baseline(json!({
        "501/*": {"verdict": "not-applicable", "reason": "No wireframes."},
        "512/box": {"reason": "Did not run."},
        "512/void": {"checks": "area", "reason": "Bug 7."},
    }));
    let results = run("n--pa");
    assert_holds(&before.compare(&results, &SUITE).receipt(), "Mended.");
    assert_eq!(entries(&blessed(before, &results)), entries(&after));

    let split = baseline(json!({
        "501/line": {"verdict": "not-applicable", "reason": "No wireframes."},
        "512/box": {"reason": "Did not run."},
        "512/void": {"checks": "area", "reason": "Bug 7."},
    }));
    assert_eq!(entries(&blessed(after, &run("p----"))), entries(&split));
}

#[test]
fn each_processor_has_its_own_entries() {
    let first = run("ppppf");
    let mut second = run("ppppp");
    second.processor.name = "other".to_owned();
    let one = blessed(Baseline::default(), &first);
    let (outcome, text) = told(&one, &second);
    assert_eq!(outcome, Outcome::Failed);
    assert_holds(&text, "the baseline has only importer");
    assert_eq!(told(&blessed(one, &second), &first).0, Outcome::Passed);
}

#[test]
fn junit_fails_on_the_changes_and_skips_known_failures() {
    let known = baseline(json!({"512/open": {}, "512/void": {}, "512/gone": {}}));
    let results = run("ppfpf");
    let changes = known.compare(&results, &SUITE);
    let xml = Report::new(&results).against(&changes).junit();
    let document = roxmltree::Document::parse(&xml).unwrap();
    let named = |tag| {
        let nodes = document.descendants().filter(|it| it.has_tag_name(tag));
        Vec::from_iter(nodes.filter_map(|it| it.parent()?.attribute("name")))
    };
    assert_eq!(named("failure"), ["512/box", "512/open", "512/gone"]);
    assert_eq!(named("skipped"), ["512/void"]);
}
