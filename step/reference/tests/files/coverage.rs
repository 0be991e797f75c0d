use step_ats_reference::Verdict;

use crate::{SHAPE, edited, report, report_on, rules, text};

#[test]
fn a_body_without_checks_leaves_the_file_unchecked_and_its_total_open() {
    for (body, name) in [
        ("GEOMETRIC_CURVE_SET('',(#3))", "geometric_curve_set"),
        ("BLOCK('',#7,1.,1.,1.)", "block"),
        ("NEW_SOLID('')", "new_solid"),
        (
            "SHELL_BASED_SURFACE_MODEL('',(#9))",
            "shell_based_surface_model",
        ),
        ("GEOMETRIC_SET('',(#14,#3))", "geometric_set"),
        ("TESSELLATED_SOLID('',(),$)", "tessellated_solid"),
    ] {
        let report = report(&format!(
            "{SHAPE}#60={body};#61=SHAPE_REPRESENTATION('',(#60),#1);"
        ));
        assert_eq!(
            (report.verdict, report.has_gaps),
            (Verdict::Unchecked, false)
        );
        assert_eq!((report.total.length, report.total.bounds), (None, None));
        assert_eq!(
            report.not_checked[0],
            format!("{name} in a shape_representation (#60)")
        );
    }
}

#[test]
fn a_plain_shape_of_placements_points_and_checked_solids_has_no_effect() {
    let report = report(&format!(
        "{SHAPE}#61=SHAPE_REPRESENTATION('',(#3,#7,#10),#1);"
    ));
    assert_eq!(report.verdict, Verdict::Conforms);
}

#[test]
fn datum_planes_construction_geometry_and_annotations_have_no_effect() {
    let sheet = "#60=SHELL_BASED_SURFACE_MODEL('',(#9));";
    for (more, note) in [
        (
            "#60=GEOMETRIC_SET('',(#24));#61=SHAPE_REPRESENTATION('',(#14,#60),#1);",
            "instances",
        ),
        (
            &format!("{sheet}#61=CONSTRUCTIVE_GEOMETRY_REPRESENTATION('',(#60),#1);"),
            "construction",
        ),
        (
            "#60=POLYLINE('',(#3,#4));#61=DRAUGHTING_MODEL('',(#60),#1);",
            "draughting_model",
        ),
    ] {
        let report = report(&format!("{SHAPE}{more}#62=NOTE('');"));
        assert_eq!(report.verdict, Verdict::Conforms, "{more}");
        assert_eq!(report.total.faces, Some(4));
        assert!(
            report.not_checked.iter().any(|it| it.contains(note)),
            "{more}"
        );
    }
}

#[test]
fn any_model_in_no_shape_leaves_the_file_unchecked() {
    for model in [
        "SHELL_BASED_SURFACE_MODEL('',(#9))",
        "TESSELLATED_SOLID('',(),$)",
    ] {
        let report = report(&format!(
            "{SHAPE}#60={model};#61=REPRESENTATION('',(#60),#1);"
        ));
        assert_eq!(report.verdict, Verdict::Unchecked);
        assert!(
            report.not_checked[0].ends_with("in no shape (#60)"),
            "{model}"
        );
    }
}

#[test]
fn an_advanced_face_in_a_faceted_solid_earns_only_a_warning() {
    let report = report_on(edited("#11=FACE_SURFACE", "#11=ADVANCED_FACE"));
    assert_eq!(report.verdict, Verdict::Conforms);
    assert_eq!(rules(&report), ["511.WR8"]);
}

#[test]
fn a_second_exchange_structure_is_listed_as_left_out() {
    let report = report_on([text(SHAPE), text(SHAPE)].join("\n"));
    assert!(report.not_checked[0].contains("after the first exchange structure"));
}

#[test]
fn a_faceted_solid_is_checked_and_measured_in_a_plain_shape() {
    let plain = edited("FACETED_BREP_SHAPE", "SHAPE");
    let sound = report_on(plain.clone());
    assert_eq!(sound.verdict, Verdict::Conforms);
    assert!((sound.total.volume.unwrap() - 36.0).abs() < 1e-12);
    let open = report_on(plain.replace("(#11,#21,#31,#41)", "(#11,#21,#31)"));
    assert_eq!(open.verdict, Verdict::Violates);
    let unknown = report_on(plain.replace("#14=PLANE", "#14=NEW_SURFACE"));
    assert_eq!(unknown.verdict, Verdict::Unchecked);
}

#[test]
fn a_sound_solid_does_not_pass_a_shape_whose_rules_are_not_built_in() {
    let report = report_on(edited("FACETED_BREP_SHAPE", "CSG_SHAPE"));
    assert_eq!(report.verdict, Verdict::Unchecked);
    assert_eq!(
        report.not_checked[0],
        "the rules of csg_shape_representation (#50)"
    );
}

#[test]
fn a_solid_is_not_forgotten_in_a_shape_outside_the_table_or_in_none() {
    for holder in ["#61=COMPOUND_SHAPE_REPRESENTATION('',(#60),#1);", ""] {
        let report = report(&format!("{SHAPE}#60=FACETED_BREP('',#9);{holder}"));
        assert_eq!(report.verdict, Verdict::Unchecked);
        assert!(report.not_checked[0].ends_with("(#60)"), "{holder}");
    }
}
