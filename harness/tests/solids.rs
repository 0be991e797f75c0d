//! The solids of real files. `STEP_ATS_SHARED` names the folder that holds `corpus/`, `exports/`,
//! `faults/`, `schemas/` and `measures.tsv`.

use std::collections::{BTreeMap, BTreeSet};
use std::f64::consts::PI;
use std::path::{Path, PathBuf};

use libtest_mimic::{Arguments, Trial};
use step_ats_part21::Document;
use step_ats_reference::{Options, Report, Verdict};

/// It gets the shared folder.
type Test = fn(&Path);

/// A share of the volume, and of the diagonal for the centroid.
const AGREEMENT: f64 = 1e-4;

/// The volume, the centroid and their tolerance, where Open CASCADE's row does not hold.
const SECOND_OPINIONS: [(&str, f64, [f64; 3], f64); 3] = [
    // A ring less four frustums. One vertex is 65 mm off, and Open CASCADE's healing follows it.
    (
        "iti-gasket2.stp",
        13750.0 * PI / 3.0,
        [0.0, 0.0, 217.0 / 88.0],
        1e-9,
    ),
    // smlibpy 0.6.0. Open CASCADE's own meshes tend to this value too.
    ("rhino8-boxed-sphere.stp", 210.05 + 523.599, [0.0; 3], 1e-5),
    // The thread has gaps of 0.008 mm, so no value is right to 1e-4. smlibpy 0.6.0 gives these,
    // and says that they are uncertain by 2.5e-3. Open CASCADE gives 53.645 for the file, and
    // 53.671 for its two solids one by one.
    (
        "stdev20-screw.stp",
        53.6065,
        [0.51348, 0.00065, 0.00063],
        2.5e-3,
    ),
];

/// The errors in the geometry of the trusted files. Each kind was traced in the file's text.
const ERRORS: [(&str, &str, usize); 4] = [
    // The planes of mirrored pins point into the material, and same_sense is .T.
    ("ascon-switch.stp", "geometry.loop-direction", 14),
    // The vertex of a circle round (-32.5, 0) is at (37.5, 0).
    ("iti-gasket2.stp", "geometry.vertex-off-curve", 1),
    // An edge runs with its line, and same_sense is .F.
    ("iti-gasket3.stp", "geometry.edge-sense", 1),
    // B-spline surfaces miss their edges by 0.015 mm and more.
    ("shapr3d-part.stp", "geometry.off-surface", 6),
];

fn main() {
    let shared = std::env::var_os("STEP_ATS_SHARED").filter(|folder| !folder.is_empty());
    let tests: [(&str, Test); 4] = [
        ("each_trusted_file_is_measured_and_decided", trusted_files),
        (
            "the_sound_solids_of_reported_faults_are_measured",
            sound_solids,
        ),
        (
            "the_broken_solids_of_reported_faults_get_their_answers",
            broken_solids,
        ),
        ("each_name_from_part_59_is_in_ap242", names_of_part_59),
    ];
    let trials = tests.map(|(name, test)| {
        let folder = PathBuf::from(shared.clone().unwrap_or_default());
        let run = move || {
            test(&folder);
            Ok(())
        };
        Trial::test(name, run).with_ignored_flag(shared.is_none())
    });
    libtest_mimic::run(&Arguments::from_args(), trials.into()).exit();
}

fn check(file: &Path) -> Report {
    step_ats_reference::check(&Document::open(file).unwrap(), &Options::default())
}

fn distance(one: [f64; 3], other: [f64; 3]) -> f64 {
    (0..3)
        .map(|axis| (one[axis] - other[axis]).powi(2))
        .sum::<f64>()
        .sqrt()
}

fn trusted_files(shared: &Path) {
    let table = std::fs::read_to_string(shared.join("measures.tsv")).unwrap();
    let mut lines = table.lines().map(|line| line.split('\t'));
    let columns = lines.next().unwrap();
    let rows = lines.map(|cells| columns.clone().zip(cells).collect::<BTreeMap<_, _>>());
    let (mut errors, mut verdicts) = (BTreeMap::new(), Vec::new());
    for row in rows.filter(|row| row["trusted"] == "yes") {
        let (file, number) = (row["file"], |column: &str| {
            row[column].parse::<f64>().unwrap()
        });
        let mut paths = ["corpus", "exports"]
            .into_iter()
            .map(|it| shared.join(it).join(file));
        let report = check(&paths.find(|path| path.exists()).unwrap());

        let listed = (
            file,
            number("volume"),
            ["cx", "cy", "cz"].map(number),
            AGREEMENT,
        );
        let (_, volume, centroid, within) = SECOND_OPINIONS
            .into_iter()
            .find(|it| it.0 == file)
            .unwrap_or(listed);
        let diagonal = distance(
            ["xmin", "ymin", "zmin"].map(number),
            ["xmax", "ymax", "zmax"].map(number),
        );
        let total = &report.total;
        assert_eq!(total.solids, Some(number("solids") as u64), "{file}");
        let is_near = total
            .volume
            .is_some_and(|it| (it / volume - 1.0).abs() <= within)
            && total
                .centroid
                .is_some_and(|it| distance(it, centroid) <= within * diagonal);
        assert!(
            is_near,
            "{file}: {:?} at {:?}",
            total.volume, total.centroid
        );
        assert!(!report.has_gaps, "{file}: {:?}", report.not_checked);

        for error in report
            .findings
            .iter()
            .filter(|it| it.is_error() && it.rule.starts_with("geometry."))
        {
            *errors.entry((file, error.rule.clone())).or_insert(0) += 1;
        }
        verdicts.push(report.verdict);
    }
    let found = errors
        .iter()
        .map(|((file, rule), count)| (*file, rule.as_str(), *count));
    assert_eq!(Vec::from_iter(found), ERRORS);
    let conforming = verdicts
        .iter()
        .filter(|&&verdict| verdict == Verdict::Conforms)
        .count();
    assert!(
        verdicts.len() == 57 && 5 * conforming >= 4 * verdicts.len(),
        "{conforming} of {}",
        verdicts.len()
    );
}

fn sound_solids(shared: &Path) {
    for (file, volume, area) in [
        ("sphere-vertex-loop", 1372.0 / 3.0, 196.0),
        ("cone-in-degrees", 416.0, 256.0),
    ] {
        let report = check(&shared.join(format!("faults/{file}.stp")));
        assert_eq!(
            (report.verdict, report.findings),
            (Verdict::Conforms, Vec::new())
        );
        for (found, expected) in [(report.total.volume, volume), (report.total.area, area)] {
            assert!(
                (found.unwrap() / (expected * PI) - 1.0).abs() < 1e-12,
                "{file}: {found:?}"
            );
        }
    }
}

fn broken_solids(shared: &Path) {
    for (file, rule, count, words) in [
        (
            "box-face-missing",
            "geometry.shell-open",
            1,
            "used once (edges: 4)",
        ),
        (
            "box-edges-not-shared",
            "geometry.shell-open",
            1,
            "24 edges are used once",
        ),
        (
            "box-edges-not-shared",
            "geometry.shell-open",
            1,
            "coincide in pairs",
        ),
        (
            "box-edge-flags-all-true",
            "geometry.loop-open",
            6,
            "head to tail: edge #",
        ),
        (
            "tube-bore-sense-wrong",
            "geometry.loop-direction",
            1,
            "points into the material",
        ),
    ] {
        let report = check(&shared.join(format!("faults/{file}.stp")));
        assert_eq!(
            (report.verdict, report.findings.len()),
            (Verdict::Violates, count),
            "{file}"
        );
        for finding in report.findings {
            assert!(
                finding.rule == rule && finding.message.contains(words),
                "{finding:?}"
            );
        }
    }
}

fn names_of_part_59(shared: &Path) {
    let schema = std::fs::read_to_string(shared.join("schemas/ap242.exp")).unwrap();
    let entities: BTreeSet<&str> = schema
        .split("ENTITY ")
        .filter_map(|it| it.split([' ', ';', '\r', '\n']).next())
        .collect();
    let rules = step_ats_reference::rules();
    let lists = rules
        .iter()
        .filter_map(|rule| rule.explanation.split_once("Part 59: "));
    let names: Vec<&str> = lists
        .flat_map(|(_, names)| names.trim_end_matches('.').split(", "))
        .collect();
    assert!(names.len() > 20);
    for name in names {
        assert!(entities.contains(name), "{name}");
    }
}
