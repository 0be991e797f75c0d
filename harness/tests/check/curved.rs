//! `--max-gap`, `--faces` and validation properties, on a cylinder in an assembly.

use std::f64::consts::PI;

use serde_json::{Value, json};

use crate::{json, run};

const DRUM: &str = include_str!("drum.stp");

fn edited(find: &str, with: &str) -> String {
    assert!(DRUM.contains(find), "{find}");
    DRUM.replace(find, with)
}

#[track_caller]
fn assert_near(found: &Value, right: &Value) {
    if let (Some(found), Some(right)) = (found.as_array(), right.as_array()) {
        assert_eq!(found.len(), right.len());
        return found.iter().zip(right).for_each(|(a, b)| assert_near(a, b));
    }
    let difference = found.as_f64().unwrap() - right.as_f64().unwrap();
    assert!(difference.abs() < 1e-7, "{found} is not {right}");
}

#[test]
fn a_gap_is_nothing_then_a_warning_then_an_error() {
    for (gap, args, status, severity) in [
        (0.00005, &["--max-gap", "0"][..], 0, None),
        (0.005, &[], 0, Some("warning")),
        (0.005, &["--strict"], 1, Some("error")),
        (0.005, &["--max-gap", "0.004"], 1, Some("error")),
        (0.05, &[], 1, Some("error")),
        (0.05, &["--max-gap", "0.06"], 0, Some("warning")),
    ] {
        let lifted = edited(
            "'lid',(0.,0.,10.)",
            &format!("'lid',(0.,0.,{})", 10.0 + gap),
        );
        let (found, report) = json(args, &lifted);
        let findings = report["findings"].as_array().unwrap();
        let severities = Vec::from_iter(findings.iter().flat_map(|it| it["severity"].as_str()));
        assert_eq!(
            (found, severities),
            (status, Vec::from_iter(severity)),
            "{report}"
        );
        findings
            .iter()
            .for_each(|it| assert_near(&it["measured"], &json!(gap)));
    }
}

#[test]
fn a_gap_that_is_no_length_stops_the_run() {
    for bad in ["-0.1", "NaN", "inf", "1mm", ""] {
        let run = run(&["-", "--max-gap", bad], DRUM);
        assert_eq!((run.status, run.out.as_str()), (2, ""));
        assert!(
            run.errors.contains("a length in millimetres"),
            "{}",
            run.errors
        );
    }
}

#[test]
fn each_product_has_its_own_measures() {
    let (_, report) = json(&[], DRUM);
    for (product, x) in [(&report["products"][0], 0), (&report["products"][1], 100)] {
        assert_near(&product["volume"], &json!(250.0 * PI));
        assert_near(&product["centroid"], &json!([x, 0, 5]));
        assert_near(&product["bounds"], &json!([[x - 5, -5, 0], [x + 5, 5, 10]]));
    }
}

#[test]
fn faces_are_listed_in_their_places_on_request() {
    assert_eq!(json(&[], DRUM).1.get("each_face"), None);
    let (_, report) = json(&["--faces"], DRUM);
    let faces = report["each_face"].as_array().unwrap();
    let ids: Value = faces.iter().map(|it| it["instance"].clone()).collect();
    assert_eq!(ids, json!([44, 45, 46]));
    assert_near(&faces[0]["area"], &json!(100.0 * PI));
    assert_near(&faces[2]["centroid"], &json!([100, 0, 10]));
    assert_near(&faces[1]["bounds"], &json!([[95, -5, 0], [105, 5, 0]]));
    let out = run(&["-", "--faces"], DRUM).out;
    assert!(
        out.contains("#46: area 78.5398163 mm², centroid (100, 0, 10)"),
        "{out}"
    );
}

#[test]
fn stated_values_are_shown_beside_measured_ones() {
    let (_, report) = json(&[], DRUM);
    let all = report["validation"].as_array().unwrap();
    assert!(
        all.len() == 6 && all.iter().all(|it| it["verdict"] == "pass"),
        "{report}"
    );
    assert!(all[0]["name"] == "volume" && all[0]["stated"] == 785.4);
    assert_near(&all[0]["measured"], &json!(250.0 * PI));

    let wrong = edited("785.4", "800.");
    let warned = run(&["-"], &wrong);
    assert!(
        warned
            .out
            .contains("fail volume: stated 800 mm³, measured 785.3982 mm³")
    );
    assert_eq!(
        (warned.status, run(&["-", "--strict"], &wrong).status),
        (0, 1)
    );
}

#[test]
fn the_box_of_a_curved_solid_may_be_smaller_but_not_larger() {
    for (corner, due) in [("(5.,3.,10.)", "unchecked"), ("(5.,7.,10.)", "fail")] {
        let (_, report) = json(&[], &edited("(5.,5.,10.)", corner));
        assert_eq!(report["validation"][1]["verdict"], due);
    }
}

#[test]
fn hundreds_of_values_are_cut_short_in_text_with_those_that_fail_first() {
    let link = |id| format!("#{id}=PROPERTY_DEFINITION_REPRESENTATION(#210,#212);");
    let more = String::from_iter((1000..1300).map(link)) + "#220=";
    let out = run(&["-"], &edited("#220=", &more).replace("314.16", "300.")).out;
    let start = "validation properties: 605 pass, 1 fail\n  face #44\n    fail surface area";
    assert!(out.contains(start) && out.lines().count() < 50, "{out}");
}
