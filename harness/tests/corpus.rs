//! Real files from many exporters. `STEP_ATS_SHARED` names the folder that holds `corpus/`,
//! `exports/`, `faults/` and `measures.tsv`.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;

use libtest_mimic::{Arguments, Trial};
use serde_json::{Value, json};

/// It gets the folder of the corpus.
type Test = fn(&Path);

const FILES: usize = 45;

/// Every finding, by file and rule. Each kind was traced to the file's text and the schema.
/// Those on the geometry of curved solids are in `solids.rs`.
const FINDINGS: &[(&str, &str, usize)] = &[
    ("ascon-switch", "structure.missing-name", 117),
    // Here and below: both ends of a closed face are outer bounds.
    ("ascon-switch", "structure.outer-bounds", 19),
    // A face on a surface_replica, and a cone with a negative semi-angle.
    ("cadmpeg-geometry-topology", "511.WR1", 1),
    ("cadmpeg-geometry-topology", "structure.value-range", 1),
    // Operators that lack their second name and their description.
    ("cadmpeg-geometry-topology", "structure.attribute-count", 13),
    ("cadmpeg-geometry-topology", "structure.value-form", 2),
    // The line #64 cuts through the arc #58 on its way to their common vertex.
    ("cadmpeg-sketch-conics", "geometry.edges-intersect", 1),
    // Representations with no context, and a measure with no unit.
    ("catia4-ap227-mitre", "structure.missing-attribute", 14),
    ("catia4-ap227-mitre", "structure.missing-name", 94),
    ("catia4-ap227-mitre", "structure.value-form", 2),
    // Origins that nothing but their map refers to.
    (
        "creo-sot583-mapped",
        "structure.map-origin-outside-context",
        3,
    ),
    ("fx-belre-simple-shapes", "syntax.encoding", 1),
    // The centroid of the assembly is not the mean of those that it states of its components.
    ("ideas9-dm1", "validation.place-differs", 1),
    // Renderings with no method.
    ("inventor-issue101", "structure.missing-attribute", 1),
    ("inventor-resistor-x2", "structure.missing-attribute", 6),
    // Trimming parameters without their type's name.
    ("iti-cube2", "structure.value-form", 20),
    // No shape_definition_representation at all.
    ("iti-g_r_assembly1", "44.shape-without-product", 1),
    // An uncertainty with no name and no description.
    ("iti-gasket1", "structure.attribute-count", 1),
    ("iti-gasket2", "structure.attribute-count", 1),
    ("iti-hex_prism1", "512.WR4", 8),
    ("psstep13-inductor-mapped", "structure.outer-bounds", 1),
    // SI units that give their derived dimensions.
    ("psstep13-inductor-mapped", "structure.value-form", 3),
    ("rhino8-tet", "structure.missing-name", 2),
    // The assembly's shape is rep_1.
    ("solidworks2007-jumper-8bit", "44.relationship-reversed", 4),
    ("solidworks2007-jumper-8bit", "syntax.encoding", 1),
    ("solidworks2018-cph3225-8bit", "syntax.encoding", 1),
    ("solidworks2018-melf-8bit", "syntax.encoding", 1),
    ("spatial-line-traf", "structure.value-form", 3),
    ("spatial-line-traf", "syntax.complex-order", 2),
    // Voids with .T. whose closed_shells point into the hollow.
    ("stdev16-vise-voids", "514.WR5", 4),
    ("stdev16-vise-voids", "structure.outer-bounds", 25),
];

fn main() {
    let shared = std::env::var_os("STEP_ATS_SHARED").filter(|folder| !folder.is_empty());
    let corpus = PathBuf::from(shared.clone().unwrap_or_default()).join("corpus");
    let tests: [(&str, Test); 8] = [
        (
            "each_file_has_its_count_and_only_true_findings",
            counts_and_findings,
        ),
        ("the_stated_values_agree_but_for_one_centroid", validation),
        ("a_schema_does_not_settle_unchecked_geometry", with_schema),
        ("the_prism_in_inches_is_measured", prism),
        ("the_six_2d_wireframes_are_measured", wireframes),
        ("each_total_has_the_solids_that_open_cascade_finds", solids),
        ("an_external_reference_is_listed_and_not_followed", external),
        (
            "the_reported_faults_of_assemblies_get_their_answers",
            faults,
        ),
    ];
    let trials = tests.map(|(name, test)| {
        let corpus = corpus.clone();
        let run = move || {
            test(&corpus);
            Ok(())
        };
        Trial::test(name, run).with_ignored_flag(shared.is_none())
    });
    libtest_mimic::run(&Arguments::from_args(), trials.into()).exit();
}

fn check(file: &Path) -> Value {
    check_with(file, &[])
}

fn check_with(file: &Path, more: &[&str]) -> Value {
    let mut command = Command::new(env!("CARGO_BIN_EXE_step-ats"));
    let output = command
        .args(["check", "--format", "json"])
        .arg(file)
        .args(more)
        .output()
        .unwrap();
    serde_json::from_slice(&output.stdout).unwrap()
}

fn counts_and_findings(corpus: &Path) {
    let manifest = std::fs::read_to_string(corpus.join("manifest.tsv")).unwrap();
    let rows: Vec<Vec<&str>> = manifest
        .lines()
        .skip(1)
        .map(|row| row.split('\t').collect())
        .collect();
    assert_eq!(rows.len(), FILES);
    for row in rows {
        let (file, report) = (row[0], check(&corpus.join(row[0])));
        assert_eq!(report["instances"].to_string(), row[1], "{file}");

        let text = std::fs::read(corpus.join(file)).unwrap();
        let text = String::from_utf8_lossy(&text);
        let has_curved_solids = text.contains("EDGE_LOOP") && text.contains("CLOSED_SHELL");
        let mut found: BTreeMap<&str, usize> = BTreeMap::new();
        for finding in report["findings"].as_array().unwrap() {
            assert!(
                finding["line"].is_u64() && finding["excerpt"].is_string(),
                "{finding}"
            );
            let rule = finding["rule"].as_str().unwrap();
            if !(has_curved_solids && rule.starts_with("geometry.")) {
                *found.entry(rule).or_default() += 1;
            }
        }
        let traced = FINDINGS
            .iter()
            .filter(|(name, ..)| Some(*name) == file.strip_suffix(".stp"));
        assert_eq!(
            found,
            traced.map(|&(_, rule, count)| (rule, count)).collect(),
            "{file}"
        );
        // All geometry that is checked is also measured.
        let is_measured = |key| !report["total"][key].is_null();
        let is_measured = ["volume", "area", "length"].into_iter().all(is_measured);
        assert!(is_measured || report["verdict"] != "conforms", "{file}");
    }
}

fn validation(corpus: &Path) {
    // How many values pass, fail, and are of geometry that is not measured.
    for (name, due) in [
        ("corpus/catia5-sg1", [6, 0, 0]),
        ("corpus/creo-sot583-mapped", [17, 0, 0]),
        ("corpus/ideas9-dm1", [18, 1, 0]),
        ("corpus/occt6-as1", [27, 0, 0]),
        ("corpus/proe-as1-ap203e2", [40, 0, 0]),
        ("corpus/theorem-as1-mapped", [63, 0, 0]),
        ("exports/creo-qfn24", [17, 0, 0]),
        ("exports/nist-ctc01-ap242", [3, 0, 0]),
        ("exports/nist-ctc03-ap242", [6, 0, 2]),
        ("exports/nist-ctc05-ap203", [6, 0, 1]),
        ("exports/nist-ftc07-ap242", [8, 0, 0]),
        ("exports/nist-ftc08-tessellated", [0, 0, 10]),
        ("exports/proe-dm1", [30, 0, 0]),
        ("exports/proe-s1-head-front", [3, 0, 0]),
        ("exports/theorem-s1-head-back", [6, 0, 0]),
    ] {
        let report = check(&corpus.with_file_name(format!("{name}.stp")));
        let all = report["validation"].as_array().unwrap();
        let count = |verdict| all.iter().filter(|it| it["verdict"] == verdict).count();
        assert_eq!(["pass", "fail", "unchecked"].map(count), due, "{name}");
    }
}

fn with_schema(corpus: &Path) {
    let schema = corpus.with_file_name("schemas").join("ap242.exp");
    for (name, due) in [
        ("sphere-vertex-loop", "conforms"),
        ("box-face-missing", "violates"),
        ("box-as-surface-model", "unchecked"),
        ("solid-with-loose-curve", "unchecked"),
    ] {
        let file = corpus.with_file_name("faults").join(format!("{name}.stp"));
        let report = check_with(&file, &["--schema", schema.to_str().unwrap()]);
        assert_eq!(report["verdict"], due, "{report}");
    }
}

fn prism(corpus: &Path) {
    let report = check(&corpus.join("iti-hex_prism1.stp"));
    let volume = report["shapes"][0]["volume"].as_f64().unwrap();
    assert!((volume - 1_362_394.91).abs() < 0.005, "{volume}");
}

fn wireframes(corpus: &Path) {
    // Sums over the legs of the file's polylines, in inches, made without this project's code:
    // the length, then x and y of the centroid, of the lowest corner and of the highest.
    let (x, y) = (0.278_75 / 1.9, -0.263_75 / 1.9);
    let expected = [
        (1, [0.8, 0.1, 0.0, -0.05, -0.05, 0.25, 0.05]),
        (1, [0.76, 0.1, 0.0, -0.04, -0.05, 0.24, 0.05]),
        (5, [1.085_406_592_285, 0.225, 0.0, 0.0, -0.05, 0.45, 0.05]),
        (5, [1.135_406_592_285, 0.25, 0.0, 0.0, -0.05, 0.5, 0.05]),
        (10, [1.9, x, y, 0.0, -0.4, 0.3, 0.1]),
        (10, [1.9, x, y, 0.0, -0.4, 0.3, 0.1]),
    ];
    let report = check(&corpus.join("mentor-ap210-flasher-thruhole.stp"));
    let shapes = report["shapes"].as_array().unwrap();
    assert_eq!(shapes.len(), expected.len());
    for (shape, (curves, inches)) in shapes.iter().zip(expected) {
        assert!(shape["part"] == 503 && shape["curves"] == curves, "{shape}");
        let places = [&shape["centroid"], &shape["bounds"][0], &shape["bounds"][1]];
        let coordinates = places.into_iter().flat_map(|place| [&place[0], &place[1]]);
        for (found, inches) in [&shape["length"]]
            .into_iter()
            .chain(coordinates)
            .zip(inches)
        {
            assert!(
                (found.as_f64().unwrap() - 25.4 * inches).abs() < 1e-9,
                "{shape}"
            );
        }
    }
}

fn solids(corpus: &Path) {
    let table = std::fs::read_to_string(corpus.with_file_name("measures.tsv")).unwrap();
    let mut compared = 0;
    for row in table.lines().skip(1) {
        let cells: Vec<&str> = row.split('\t').collect();
        let (name, solids) = match (cells[0], cells[1].parse::<u64>()) {
            (_, Err(_)) => continue,
            // Open CASCADE counts a solid twice, since both of the part's representations hold it.
            (name @ "iti-rod_aspect1.stp", Ok(solids)) => (name, solids - 1),
            (name, Ok(solids)) => (name, solids),
        };
        let places = [
            corpus.join(name),
            corpus.with_file_name("exports").join(name),
        ];
        let file = places.iter().find(|file| file.exists()).unwrap();
        assert_eq!(check(file)["total"]["solids"], solids, "{name}");
        compared += 1;
    }
    assert!(compared >= 70, "{compared}");
}

fn external(corpus: &Path) {
    let report = check(&corpus.join("catia5-head-extref.stp"));
    let products = report["products"].as_array().unwrap().iter();
    let files: Value = products.map(|it| it["external"].clone()).collect();
    assert_eq!(files, json!([null, "HEAD_FRONT.stp", "HEAD_BACK.stp"]));
    assert_eq!(report["verdict"], "unchecked");
    assert!(
        report["total"]
            .as_object()
            .unwrap()
            .values()
            .all(Value::is_null)
    );
}

fn faults(corpus: &Path) {
    let check = |name| check(&corpus.with_file_name("faults").join(format!("{name}.stp")));
    let nested = check("assembly-nested");
    let total = &nested["total"];
    assert_eq!(
        (&nested["verdict"], &total["solids"]),
        (&json!("conforms"), &json!(2))
    );
    let found = [&total["volume"], &total["area"]].into_iter();
    let found = found.chain(total["centroid"].as_array().unwrap());
    for (found, right) in found.zip([72.0, 108.0 + 36.0 * 3f64.sqrt(), 5.0, 6.5, 36.5]) {
        assert!((found.as_f64().unwrap() - right).abs() < 1e-9, "{total}");
    }
    for name in ["faceted-no-product", "box-no-product"] {
        let report = check(name);
        let [finding] = &report["findings"].as_array().unwrap()[..] else {
            panic!("{report}");
        };
        assert!(finding["rule"] == "44.shape-without-product" && finding["severity"] == "warning");
        assert_eq!(report["total"]["solids"], 1);
    }
    assert_eq!(check("name-accents")["products"][0]["name"], "Größe");
}
