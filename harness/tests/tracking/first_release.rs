//! Files of format 1, which the first release read or wrote. Never make them again: each later
//! release must open them as they are.

use serde_json::{Value, json};
use step_ats_entities::parts::Part;

use crate::Desk;

/// The run that wrote `results.json`. With 501 added, it blessed `baseline.yaml`.
const RUN: &str = "run 512/fb1/tetrahedron 512/fb2/one-void 512/fb2/two-voids \
                   512/invalid/wr6-second-void --processor processor.yaml --out out";

const RUN_AGAINST_BASELINE: &str =
    "run 512/fb1/tetrahedron --processor processor.yaml --out out --baseline baseline.yaml";

fn desk() -> Desk {
    let desk = Desk::new();
    let folder = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/tests/tracking/fixtures/first-release"
    );
    for entry in walkdir::WalkDir::new(folder) {
        let path = entry.unwrap().into_path();
        if path.is_file() {
            let name = path.strip_prefix(folder).unwrap().to_str().unwrap();
            desk.write(
                name,
                std::fs::read_to_string(&path)
                    .unwrap()
                    .replace("\r\n", "\n"),
            );
        }
    }
    desk
}

/// The same run, with the wireframes and with every part that the suite has gained since.
fn grown_run() -> String {
    let released = [21, 501, 502, 503, 512, 518];
    let later = Part::tested().filter(|part| !released.contains(&part.number()));
    let filters: String = later.map(|part| format!(" {part}/")).collect();
    format!("{RUN} 501/{filters} --baseline baseline.yaml")
}

#[test]
fn a_case_demands_what_it_did() {
    let desk = desk();
    desk.expect("run --cases case.yaml --out out", 0, "1 case: 1 pass");
    let case = &desk.json("out/reference/results.json")["cases"][0];
    assert_eq!(case["title"], "A tetrahedron with one void");
    for (index, purpose) in [(1, "FB6"), (2, "FB8")] {
        let criterion = &case["criteria"][index];
        assert_eq!(criterion["purpose"], purpose);
        let checks = criterion["checks"].as_array().unwrap().iter();
        let demands: Value = checks
            .map(|it| json!([it["key"], it["expected"]]))
            .collect();
        let expected = json!([
            ["solids", "1"],
            ["shells", "2"],
            ["volume", "162166.666667"]
        ]);
        assert_eq!(demands, expected);
    }
}

#[test]
fn a_manifest_gives_the_processor_and_the_verdicts_that_it_did() {
    let desk = desk();
    desk.expect(RUN, 1, "by-hand 3.1");
    let [old, new] = ["results.json", "out/by-hand/results.json"].map(|name| desk.json(name));
    assert_kept(&old["processor"], &new["processor"], "processor");
    let verdicts = |run: &Value| -> Value {
        let cases = run["cases"].as_array().unwrap().iter();
        cases.map(|it| json!([it["id"], it["verdict"]])).collect()
    };
    assert_eq!(verdicts(&new), verdicts(&old));
}

#[test]
fn results_open_whole() {
    let desk = desk();
    let counts = "1 pass, 1 fail, 1 inconclusive, 1 not-applicable";
    desk.expect("report results.json --out again", 1, counts);
    let again = desk.json("again/by-hand/results.json");
    assert_kept(&desk.json("results.json"), &again, "results");
}

#[test]
fn a_baseline_holds_as_the_suite_grows_and_loses_nothing_when_blessed() {
    let (desk, run) = (desk(), grown_run());
    let old = desk.read("baseline.yaml");
    let unchanged = "No change from the baseline (1 known failure)";
    desk.expect(&run, 0, unchanged);
    assert_eq!(desk.read("baseline.yaml"), old);

    desk.expect(&format!("{run} --bless"), 0, "Blessed 0 changes");
    let new = desk.read("baseline.yaml");
    let (entries, _) = new.split_once("\nblessed:").unwrap();
    assert_eq!(entries, old.replace("format: 1", "format: 2").trim_end());
    desk.expect(RUN_AGAINST_BASELINE, 0, "No change");
}

#[test]
fn a_lost_claim_is_a_change_before_and_after_blessing() {
    let desk = desk();
    let manifest = desk.read("processor.yaml");
    for _ in 0..2 {
        desk.write("processor.yaml", manifest.replace("[512]", "[503]"));
        desk.expect(RUN_AGAINST_BASELINE, 1, "now not-applicable: expected pass");
        desk.write("processor.yaml", &manifest);
        desk.expect(
            &format!("{RUN_AGAINST_BASELINE} --bless"),
            0,
            "Blessed 0 changes",
        );
    }
}

/// Every value of `old` is in `new`, which may have more keys.
#[track_caller]
fn assert_kept(old: &Value, new: &Value, place: &str) {
    match old {
        Value::Object(keys) => {
            for (key, value) in keys {
                assert_kept(value, &new[key], &format!("{place}.{key}"));
            }
        }
        Value::Array(members) => {
            assert_eq!(new.as_array().map(Vec::len), Some(members.len()), "{place}");
            for (index, member) in members.iter().enumerate() {
                assert_kept(member, &new[index], &format!("{place}[{index}]"));
            }
        }
        _ => assert_eq!(new, old, "{place}"),
    }
}
