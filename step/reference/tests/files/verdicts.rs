use step_ats_part21::Document;
use step_ats_reference::{Options, Verdict, check};

use crate::products::product;
use crate::{SHAPE, edited, report, report_on, rules, text};

#[test]
fn a_sound_shape_conforms() {
    let report = report(SHAPE);
    assert_eq!(
        (report.verdict, rules(&report)),
        (Verdict::Conforms, vec![])
    );
    assert!((report.shapes[0].volume.unwrap() - 36.0).abs() < 1e-12);
}

#[test]
fn an_unknown_entity_in_a_shape_is_neither_at_fault_nor_passed() {
    for (find, with) in [
        ("#14=PLANE", "#14=NEW_PLANE"),
        ("#4=CARTESIAN_POINT", "#4=!NEW_POINT"),
    ] {
        let report = report_on(edited(find, with));
        assert_eq!(
            (report.verdict, rules(&report)),
            (Verdict::Unchecked, vec![])
        );
        assert!(report.not_checked.iter().any(|gap| gap.contains("new_p")));
    }
}

#[test]
fn an_entity_that_is_known_only_by_its_supertypes_breaks_a_rule() {
    let shape = "#50=FACETED_BREP_SHAPE_REPRESENTATION('',(#10,#60),#1);#60=BLOCK('',#7,1.,2.,3.);";
    assert_eq!(rules(&report(shape)), ["512.WR1"]);
}

#[test]
fn a_broken_instance_gives_one_finding() {
    let faults = [
        ("(6.,0.,0.)", "(6.,0.,0.),7", "structure.attribute-count"),
        ("(6.,0.,0.)", "(6.,0. 0.)", "syntax.unexpected-token"),
        ("(#3,#5,#4)", "(#3,#5,#999)", "structure.dangling-reference"),
        ("(#3,#5,#4)", "(#3,#5,#26)", "structure.attribute-type"),
        ("(#11,#21,#31,#41)", "$", "structure.missing-attribute"),
        ("(#10,#7),#1)", "(#10,#7),#2)", "structure.attribute-type"),
        ("(#10,#7),#1)", "(#10,#7))", "structure.attribute-count"),
    ];
    for (find, with, rule) in faults {
        assert_eq!(rules(&report_on(edited(find, with))), [rule], "{with}");
    }
}

#[test]
fn a_warning_violates_only_when_strict() {
    let document =
        text(&format!("{SHAPE}{}", product(100, &[50]))).replace("(6.,0.,0.)", "(6,0,0)");
    let document = Document::parse(document).unwrap();
    let mut options = Options::default();
    let lenient = check(&document, &options);
    assert_eq!(lenient.verdict, Verdict::Conforms);
    assert_eq!(rules(&lenient), ["structure.value-form"]);
    assert_eq!(lenient.shapes, report(SHAPE).shapes);
    options.strict = true;
    assert_eq!(check(&document, &options).verdict, Verdict::Violates);
}

#[test]
fn a_file_of_another_part_is_unchecked_and_says_what_it_holds() {
    let report = report_on(
        text("#50=MANIFOLD_SURFACE_SHAPE_REPRESENTATION('',(#10,#60),#1);#60=PLANE('',$);")
            .replace("FACETED_BREP('',#9)", "SHELL_BASED_SURFACE_MODEL('',(#9))"),
    );
    assert_eq!(report.verdict, Verdict::Unchecked);
    assert_eq!(rules(&report), ["structure.missing-attribute"]);
    assert_eq!(
        report.holds[0].to_string(),
        "1 manifold_surface_shape_representation (part 509)"
    );
}

#[test]
fn a_unit_is_followed_through_several_conversions() {
    let yard = "(CONVERSION_BASED_UNIT('yard',#60)LENGTH_UNIT()NAMED_UNIT(*));
        #60=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(36.),#61);
        #61=(CONVERSION_BASED_UNIT('inch',#62)LENGTH_UNIT()NAMED_UNIT(*));
        #62=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(2.54),#63);
        #63=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.));";
    let report = report_on(edited(
        "(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));",
        yard,
    ));
    assert_eq!(report.verdict, Verdict::Conforms);
    assert!((report.shapes[0].bounds.unwrap()[1][0] - 6.0 * 914.4).abs() < 1e-9);
}

#[test]
fn a_shape_in_a_unit_of_unknown_size_has_counts_but_no_measures() {
    let unit = "(CONTEXT_DEPENDENT_UNIT('pixel')LENGTH_UNIT()NAMED_UNIT(#60));
        #60=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);";
    let report = report_on(edited(
        "(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));",
        unit,
    ));
    assert_eq!(report.verdict, Verdict::Unchecked);
    assert_eq!(
        (report.shapes[0].faces, report.shapes[0].volume),
        (Some(4), None)
    );
}

#[test]
fn a_map_that_cannot_be_placed_leaves_its_shape_unmeasured_and_unchecked() {
    let maps = "#60=REPRESENTATION_MAP(#7,#50);#61=MAPPED_ITEM('',#60,#4);
        #62=FACETED_BREP_SHAPE_REPRESENTATION('',(#10,#61),#1);";
    let report = report(&format!("{SHAPE}{maps}"));
    assert_eq!(report.verdict, Verdict::Unchecked);
    assert_eq!(report.shapes[1].volume, None);
}

#[test]
fn an_uncertainty_without_its_texts_is_used_and_earns_a_warning() {
    // One corner is 0.005 off two of its planes.
    let with = |parameters: &str| {
        let context = format!(
            "#70=UNCERTAINTY_MEASURE_WITH_UNIT({parameters});
             #1=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#70))"
        );
        let text = edited("#1=(GEOMETRIC_REPRESENTATION_CONTEXT(3)", &context);
        report_on(text.replace("(0.,0.,6.)", "(0.005,0.,6.)"))
    };
    let wide = with("LENGTH_MEASURE(0.01),#2");
    assert_eq!(wide.verdict, Verdict::Conforms);
    assert_eq!(rules(&wide), ["structure.attribute-count"]);
    for parameters in [
        "LENGTH_MEASURE(0.001),#2",
        "LENGTH_MEASURE(0.01),#3",
        "LENGTH_MEASURE(0.01),#2,''",
    ] {
        assert_eq!(with(parameters).verdict, Verdict::Violates, "{parameters}");
    }
}
