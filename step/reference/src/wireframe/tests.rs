//! What the suite's cases cannot say: which instance a finding names, and inputs too big for YAML.

use step_ats_part21::Document;

use crate::{Options, Report, Verdict, check};

/// Checks a 2D set of one element. `#4` is the origin, `#5` is (3, 4) and `#6` the line between.
fn check_element(element: usize, instances: &str) -> Report {
    let text = format!(
        "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');
         FILE_SCHEMA(('S'));ENDSEC;DATA;
         #1=(GEOMETRIC_REPRESENTATION_CONTEXT(2)GLOBAL_UNIT_ASSIGNED_CONTEXT((#7))
             REPRESENTATION_CONTEXT('',''));
         #2=GEOMETRICALLY_BOUNDED_2D_WIREFRAME_REPRESENTATION('',(#3),#1);
         #3=GEOMETRIC_CURVE_SET('',(#{element}));
         #4=CARTESIAN_POINT('',(0.,0.));
         #5=CARTESIAN_POINT('',(3.,4.));
         #6=POLYLINE('',(#4,#5));
         #7=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
         #8=PRODUCT_DEFINITION('','',$,$);#9=PRODUCT_DEFINITION_SHAPE('','',#8);
         #999999=SHAPE_DEFINITION_REPRESENTATION(#9,#2);
         {instances}ENDSEC;END-ISO-10303-21;"
    );
    let options = Options {
        detail: true,
        ..Options::default()
    };
    check(&Document::parse(text).unwrap(), &options)
}

/// Stacks instances on `#6`. `level` writes the one with an id over the one before it.
fn tower(height: usize, level: impl Fn(usize, usize) -> String) -> Report {
    let id = |index: usize| if index == 0 { 6 } else { 10 * index };
    let instances: String = (0..height).map(|i| level(id(i + 1), id(i))).collect();
    check_element(id(height), &instances)
}

fn rules_at(report: &Report) -> Vec<(&str, u64)> {
    let findings = report.findings.iter();
    findings
        .map(|it| (it.rule.as_str(), it.instance.unwrap()))
        .collect()
}

#[test]
fn thousands_of_offsets_take_no_stack() {
    let report = tower(5000, |id, below| {
        format!("#{id}=OFFSET_CURVE_2D('',#{below},0.001,.F.);")
    });
    assert_eq!(report.verdict, Verdict::Conforms);
    let [x, y, _] = report.shapes[0].centroid.unwrap();
    assert!(
        (x + 2.5).abs() < 1e-9 && (y - 5.0).abs() < 1e-9,
        "({x}, {y})"
    );
}

#[test]
fn composites_that_double_sixty_times_are_not_passed() {
    let report = tower(60, |id, below| {
        let (there, back) = (id + 1, id + 2);
        format!(
            "#{id}=COMPOSITE_CURVE('',(#{there},#{back}),.T.);
             #{there}=COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,#{below});
             #{back}=COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.F.,#{below});"
        )
    });
    assert_eq!(
        (report.verdict, report.shapes[0].length),
        (Verdict::Unchecked, None)
    );
    assert!(
        report
            .not_checked
            .iter()
            .any(|reason| reason.contains("limit on work"))
    );
}

#[test]
fn a_recursive_rule_names_the_curve_at_the_bottom() {
    let report = check_element(
        10,
        "#10=OFFSET_CURVE_2D('',#11,1.,.F.);#11=OFFSET_CURVE_2D('',#12,1.,.F.);
         #12=LINE('',#4,#13);#13=VECTOR('',#14,1.);#14=DIRECTION('',(1.,0.));",
    );
    assert_eq!(rules_at(&report), [("503.WR6", 12)]);
    assert_eq!(
        (report.shapes[0].curves, report.shapes[0].length),
        (Some(1), None)
    );
}

#[test]
fn a_reparametrised_segment_sets_the_range_of_its_composite() {
    let report = check_element(
        10,
        "#10=POINT_ON_CURVE('',#11,2.);#11=COMPOSITE_CURVE('',(#12),.F.);
         #12=REPARAMETRISED_COMPOSITE_CURVE_SEGMENT(.DISCONTINUOUS.,.F.,#6,8.);",
    );
    assert_eq!(report.shapes[0].centroid, Some([2.25, 3.0, 0.0]));
}

#[test]
fn a_gap_is_measured_and_the_shape_still_is() {
    let report = check_element(
        10,
        "#10=COMPOSITE_CURVE('',(#11),.F.);#11=COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,#6);",
    );
    assert_eq!(rules_at(&report), [("geometry.composite-gap", 11)]);
    assert_eq!(
        (report.findings[0].measured, report.shapes[0].length),
        (Some(5.0), Some(5.0))
    );
    let mesh = report.shapes[0].mesh.as_ref().unwrap();
    assert_eq!(mesh.positions, [[0.0; 3], [3.0, 4.0, 0.0]]);
    assert_eq!(mesh.lines, [[0, 1]]);
}

#[test]
fn a_curve_that_cannot_be_evaluated_is_not_passed() {
    let report = check_element(10, "#10=POINT_ON_CURVE('',#11,2.);#11=CURVE('');");
    assert_eq!(
        (report.verdict, report.shapes[0].centroid),
        (Verdict::Unchecked, None)
    );
}
