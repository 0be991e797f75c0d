//! The case format: what it writes, and what it says of mistakes.

use std::fs;

use step_ats_cases::{Case, Schema, Suite};

const BOX: &str = "id: 512/t
use: {b: box}
model:
  solid: {faceted_brep: {outer: b.shell}}
  shape: {faceted_brep_shape_representation: {items: [solid]}}
expect: {volume: 15000}
";

/// Loads files from a folder. Errors name them relative to it.
fn load(files: &[&str]) -> Result<Suite, String> {
    let folder = tempfile::tempdir().unwrap();
    for (text, name) in files.iter().zip('a'..) {
        fs::write(folder.path().join(format!("{name}.yaml")), text).unwrap();
    }
    let prefix = format!("{}{}", folder.path().display(), std::path::MAIN_SEPARATOR);
    Suite::load(folder.path()).map_err(|error| error.to_string().replace(&prefix, ""))
}

fn text(case: &Case) -> String {
    String::from_utf8(case.file(Schema::Ap242).unwrap()).unwrap()
}

fn written(files: &[&str]) -> String {
    text(&load(files).unwrap().cases()[0])
}

#[test]
fn a_mistake_names_its_file_and_key() {
    let mistakes = [
        ("id: 512/t", "id: 999/t", "id: an id starts with its part"),
        ("id: 512/t", "id: 512/../t", "id: an id is words"),
        ("expect:", "expects:", "expects: unknown field `expects`"),
        (
            "b: box",
            "b: bxo",
            "use.b: unknown context `bxo`; did you mean `box`?",
        ),
        (
            "b: box",
            "b: {context: box, with: {w: 1}}",
            "use.b.with: unknown parameter `w`",
        ),
        (
            "b: box",
            "b: {context: box, with: {x: a}}",
            "use.b: in contexts/box.yaml: let.x1: `x` is no number",
        ),
        (
            "faceted_brep:",
            "facetted_brep:",
            "model.solid: unknown entity `facetted_brep`; did you mean `faceted_brep`?",
        ),
        (
            "outer:",
            "outr:",
            "model.solid.faceted_brep: unknown attribute `outr`; did you mean `outer`?",
        ),
        (
            "b.shell",
            "b.shel",
            "model.solid.faceted_brep.outer: unknown instance `b.shel`; did you mean `b.shell`?",
        ),
        (
            "[solid]",
            "[solids]",
            "model.shape.faceted_brep_shape_representation.items[0]: unknown instance `solids`",
        ),
        (
            "{outer: b.shell}",
            "{}",
            "model.solid: `solid` needs the attribute `outer`",
        ),
        (
            "[solid]",
            "solid",
            "model.shape.faceted_brep_shape_representation.items: expected SET",
        ),
        (
            "model:",
            "model:\n  stray: [1, 2, 3]",
            "model.stray: the root does not lead to this instance",
        ),
        (
            "volume: 15000",
            "volum: 1",
            "expect.volum: unknown field `volum`",
        ),
        ("15000", "=2*side", "expect.volume: unknown value `side`"),
        ("15000", "", "expect.volume: this has no value"),
        ("{volume: 15000}", "{}", "expect: this expects nothing"),
        ("expect: {volume: 15000}", "", "a case needs `criteria`"),
        (
            "expect: {volume: 15000}",
            "criteria: {FB66: {faces: 6}}",
            "criteria.FB66: unknown purpose `FB66`",
        ),
        (
            "expect:",
            "violates: 512.WR1\nexpect:",
            "expect: of a file that violates a rule",
        ),
        (
            "expect:",
            "extends: 512/t\nexpect:",
            "extends: this nests deeper",
        ),
        (
            "expect:",
            "edit: {b.top: {same_sense: 1}}\nexpect:",
            "edit.b.top.same_sense: expected true or false, found `1`",
        ),
        (
            "expect:",
            "edit: {b.shell: {remove: {cfs_faces: [solid]}}}\nexpect:",
            "edit.b.shell.remove.cfs_faces[0]: the list has no such member",
        ),
        (
            "expect:",
            "tolerance: 0.5\nexpect:",
            "tolerance: expected 0 to 0.001",
        ),
        (
            "expect:",
            "file: {replace: [{find: CIRCLE, with: ''}]}\nexpect:",
            "file: the file does not hold",
        ),
    ];
    for (right, wrong, start) in mistakes {
        let error = load(&[&BOX.replace(right, wrong)]).unwrap_err();
        assert!(
            error.starts_with(&format!("a.yaml: {start}")),
            "{wrong}: {error}"
        );
    }
}

#[test]
fn an_id_is_used_once_and_a_suite_is_never_empty() {
    assert_eq!(
        load(&[BOX, BOX]).unwrap_err(),
        "b.yaml: id: `512/t` is defined in a.yaml too"
    );
    assert!(load(&[]).unwrap_err().ends_with("there is no case here"));
}

#[test]
fn an_argument_names_the_callers_instance_even_if_the_context_has_that_name() {
    let context = "context: frame
parameters: {at: null}
model:
  p: [9, 9, 9]
  axes: {axis2_placement_3d: {location: $at}}";
    let case = BOX
        .replace("b: box", "b: box, f: {context: frame, with: {at: p}}")
        .replace("model:", "model:\n  p: [1, 2, 3]")
        .replace("[solid]", "[solid, f.axes]");
    let file = written(&[&case, context]);
    assert!(file.contains("(1.,2.,3.)") && !file.contains("(9.,9.,9.)"));
}

#[test]
fn an_edit_moves_a_point_and_leaves_the_planes() {
    let edited = written(&[&format!(
        "{BOX}edit: {{b.p111: {{coordinates: [50, 45, 46]}}}}"
    )]);
    assert_eq!(
        edited,
        written(&[BOX]).replace("(50.,45.,45.)", "(50.,45.,46.)")
    );
}

#[test]
fn a_complex_instance_lists_every_entity_in_order() {
    let file = written(&[&BOX.replace(
        "model:",
        "model:\n  context: {geometric_context: {length: metre}}",
    )]);
    assert!(file.contains("=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));"));
}

#[test]
fn every_built_in_case_gives_the_same_file_after_a_round_trip_through_yaml() {
    let suite = Suite::built_in().unwrap();
    let listings: Vec<String> = suite.cases().iter().map(Case::to_yaml).collect();
    let folder = tempfile::tempdir().unwrap();
    for (index, listing) in listings.iter().enumerate() {
        fs::write(folder.path().join(format!("{index}.yaml")), listing).unwrap();
    }
    let again = Suite::load(folder.path()).unwrap();
    assert_eq!(again.cases().len(), suite.cases().len());
    for (case, again) in suite.cases().iter().zip(again.cases()) {
        let file = case.file(Schema::Ap242).unwrap();
        assert_eq!(file, again.file(Schema::Ap242).unwrap(), "{}", case.id());
        assert_eq!(case.criteria(), again.criteria(), "{}", case.id());
        assert!(!String::from_utf8_lossy(&file).contains(case.id()));
    }
}

#[test]
fn the_annex_files_hold_no_vertex_edge_or_curve() {
    let suite = Suite::built_in().unwrap();
    let annex = suite
        .cases()
        .iter()
        .filter(|case| case.id().starts_with("512/fb"));
    let files: Vec<String> = annex.map(text).collect();
    assert!(!files.is_empty());
    for word in ["VERTEX", "EDGE", "CURVE", "=LINE"] {
        assert!(files.iter().all(|file| !file.contains(word)), "{word}");
    }
}

#[test]
fn the_examples_of_the_manual_load() {
    let manual = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/cases.md");
    let manual = fs::read_to_string(manual).unwrap();
    let blocks = manual.split("```yaml\n").skip(1);
    let examples: Vec<&str> = blocks
        .filter_map(|block| block.split("```").next())
        .collect();
    assert_eq!(load(&examples).unwrap().cases().len(), 3);
}
