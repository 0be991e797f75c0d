//! `--schema` and `--waive`.

use serde_json::json;
use tempfile::NamedTempFile;

use crate::{file, json, run};

const SHOP: &str = "SCHEMA shop;
    ENTITY bolt; size, thread : REAL; WHERE fits : thread <= size; END_ENTITY;
    ENTITY direction; name : STRING; ratios : LIST OF REAL; END_ENTITY;
    ENTITY maze; WHERE ends : deeper(1); END_ENTITY;
    FUNCTION deeper(depth : INTEGER) : BOOLEAN; RETURN (deeper(depth + 1)); END_FUNCTION;
END_SCHEMA;";

fn with_schema<T>(text: &str, test: impl FnOnce(&str) -> T) -> T {
    let schema = NamedTempFile::new().unwrap();
    std::fs::write(&schema, text).unwrap();
    test(schema.path().to_str().unwrap())
}

fn check(args: &[&str], data: &str) -> (i32, serde_json::Value) {
    with_schema(SHOP, |path| {
        json(&[&["--schema", path], args].concat(), &file(data))
    })
}

#[test]
fn a_file_with_no_built_in_rules_can_conform_to_a_schema() {
    let (status, report) = check(&[], "#1=BOLT(40.,25.);#2=DRCTN('',(1.,0.));");
    assert_eq!(
        (status, &report["not_checked"]),
        (0, &json!([])),
        "{report}"
    );
    assert_eq!(report["express"]["rules"]["true"], 1);
    assert_eq!(check(&[], "").0, 3);
}

#[test]
fn a_false_rule_is_a_finding_in_its_place_unless_waived() {
    let (status, report) = check(&[], "#1=BOLT(20.,25.);");
    let finding = &report["findings"][0];
    assert_eq!((status, &finding["rule"]), (1, &json!("express.bolt.FITS")));
    assert_eq!(
        (&finding["line"], &finding["excerpt"]),
        (&json!(2), &json!("#1=BOLT(20.,25.);"))
    );

    let (status, report) = check(&["--waive", "express.bolt.FITS"], "#1=BOLT(20.,25.);");
    assert_eq!(
        (status, &report["express"]["waived"]),
        (0, &json!(["express.bolt.FITS"]))
    );
}

#[test]
fn a_rule_that_is_not_evaluated_neither_passes_nor_violates() {
    let (status, report) = check(&["--strict"], "#1=MAZE();");
    assert_eq!(
        (status, &report["express"]["rules"]["not_evaluated"]),
        (3, &json!(1))
    );
    assert!(
        report["not_checked"][0]
            .as_str()
            .unwrap()
            .starts_with("express.maze.ENDS")
    );
}

#[test]
fn a_bad_schema_or_waiver_stops_the_run() {
    let bad = with_schema("SCHEMA a;\nENTITY ;", |path| {
        run(&["-", "--schema", path], "")
    });
    assert!(
        bad.status == 2 && bad.errors.contains("line 2"),
        "{}",
        bad.errors
    );
    let bad = with_schema(SHOP, |path| {
        run(&["-", "--schema", path, "--waive", "express.nut.A"], "")
    });
    assert!(
        bad.status == 2 && bad.errors.contains("express.nut.A"),
        "{}",
        bad.errors
    );
}

#[test]
fn a_user_defined_instance_is_listed_and_does_not_pass_alone() {
    let note = json!(["user-defined instances, which no schema governs (#1)"]);
    for (data, due) in [("#1=!NUT(1);", 3), ("#1=!NUT(1);#2=BOLT(40.,25.);", 0)] {
        let (status, report) = check(&[], data);
        assert_eq!((status, &report["not_checked"]), (due, &note));
    }
}

#[test]
fn a_schema_settles_annotations_but_not_geometry() {
    let schema = "SCHEMA shop;
        ENTITY representation_context; id, kind : STRING; END_ENTITY;
        ENTITY item; name : STRING; END_ENTITY;
        ENTITY tessellated_solid SUBTYPE OF (item); END_ENTITY;
        ENTITY csg_solid SUBTYPE OF (item); END_ENTITY;
        ENTITY draughting_callout SUBTYPE OF (item); END_ENTITY;
        ENTITY representation;
            name : STRING; items : SET OF item; context_of_items : representation_context;
        END_ENTITY;
        ENTITY shape_representation SUBTYPE OF (representation); END_ENTITY;
        ENTITY draughting_model SUBTYPE OF (representation); END_ENTITY;
    END_SCHEMA;";
    for (item, holder, due) in [
        ("TESSELLATED_SOLID", "SHAPE_REPRESENTATION", 3),
        ("TESSELLATED_SOLID", "REPRESENTATION", 3),
        ("CSG_SOLID", "SHAPE_REPRESENTATION", 3),
        ("DRAUGHTING_CALLOUT", "DRAUGHTING_MODEL", 0),
    ] {
        let data =
            format!("#1=REPRESENTATION_CONTEXT('','');#2={item}('');#3={holder}('',(#2),#1);");
        let (status, report) = with_schema(schema, |path| json(&["--schema", path], &file(&data)));
        assert_eq!(status, due, "{report}");
    }
}
