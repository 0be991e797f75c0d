//! Validation properties. The common tetrahedron has the volume 36, the area 54 + 18√3 = 85.177 and
//! the centroid (1.5, 1.5, 1.5).

use step_ats_observation::Agreement::{self, Fail, Pass, Unchecked};
use step_ats_observation::{Level, PropertyValue};
use step_ats_reference::{Report, Verdict, limits};

use crate::products::{AT_71, assembly, first_usage, found, placed};
use crate::tower;

/// mm³ (#400), mm² (#402) and in³ (#404); and the aspect #410 of the part.
const MORE: &str = "
#400=DERIVED_UNIT((#401));#401=DERIVED_UNIT_ELEMENT(#2,3.);
#402=AREA_UNIT((#403));#403=DERIVED_UNIT_ELEMENT(#2,2.);
#404=VOLUME_UNIT((#405));#405=DERIVED_UNIT_ELEMENT(#61,3.);
#410=SHAPE_ASPECT('','',#103,.F.);
";

const PART: usize = 103;
const ASSEMBLY: usize = 203;
const USAGE: usize = 301;
const ASPECT: usize = 410;

fn volume(value: f64, unit: usize) -> String {
    format!("MEASURE_REPRESENTATION_ITEM('volume measure',VOLUME_MEASURE({value:?}),#{unit})")
}

fn area(name: &str, value: f64) -> String {
    format!("MEASURE_REPRESENTATION_ITEM('{name} measure',AREA_MEASURE({value:?}),#402)")
}

fn point(name: &str, [x, y, z]: [f64; 3]) -> String {
    format!("CARTESIAN_POINT('{name}',({x:?},{y:?},{z:?}))")
}

fn centre(at: [f64; 3]) -> String {
    point("centre point", at)
}

/// One property of `owner`, whose items have the ids from 510 on.
fn property(owner: usize, items: &[String]) -> String {
    let ids = Vec::from_iter((0..items.len()).map(|n| format!("#{}", 510 + n)));
    let items = ids.iter().zip(items).map(|(id, it)| format!("{id}={it};"));
    format!(
        "#500=PROPERTY_DEFINITION('geometric validation property','',#{owner});
         #501=REPRESENTATION('',({}),#1);#502=PROPERTY_DEFINITION_REPRESENTATION(#500,#501);{}",
        ids.join(","),
        String::from_iter(items)
    )
}

fn stating(owner: usize, items: &[String], more: &str, edits: &[(&str, &str)]) -> Report {
    let all = [MORE, &first_usage(), &property(owner, items), more];
    assembly(&all.concat(), edits)
}

fn verdicts(report: &Report) -> Vec<Agreement> {
    report.validation.iter().map(|it| it.verdict).collect()
}

#[test]
fn a_size_passes_within_one_percent_and_earns_a_warning_past_that() {
    let items = [35.65, 36.35, 35.63, 36.37].map(|it| volume(it, 400));
    let report = stating(PART, &items, "", &[]);
    assert_eq!(verdicts(&report), [Pass, Pass, Fail, Fail]);
    let rule = "validation.size-differs";
    assert_eq!(found(&report), [(rule, 512), (rule, 513)]);
    assert_eq!(report.verdict, Verdict::Conforms);
}

#[test]
fn each_measure_is_read_in_its_own_unit() {
    let more = "#420=(CONVERSION_BASED_UNIT('litre',#421)NAMED_UNIT(*)VOLUME_UNIT());
                #421=MEASURE_WITH_UNIT(VOLUME_MEASURE(1.E6),#400);";
    let cubic_inches = 36.0 / 25.4f64.powi(3);
    let items = [
        (cubic_inches, 404),
        (cubic_inches, 61),
        (36e-6, 420),
        (36.0, 404),
        (36.0, 402),
    ];
    let report = stating(PART, &items.map(|(it, unit)| volume(it, unit)), more, &[]);
    assert_eq!(verdicts(&report), [Pass, Pass, Pass, Fail, Unchecked]);
}

#[test]
fn a_centroid_is_in_the_space_of_its_product_or_of_the_parent() {
    let items = [centre([1.5; 3]), centre(AT_71)];
    for (owner, level, of, due) in [
        (PART, Level::Product, 100, [Pass, Fail]),
        (ASSEMBLY, Level::Product, 200, [Fail, Pass]),
        (USAGE, Level::Usage, 300, [Fail, Pass]),
    ] {
        let report = stating(owner, &items, "", &[]);
        assert_eq!(verdicts(&report), due);
        assert_eq!(
            (report.validation[0].level, report.validation[0].of),
            (level, of)
        );
    }
    let inches = [centre(AT_71.map(|it| it / 25.4))];
    let report = stating(USAGE, &inches, "", &[("(#510),#1)", "(#510),#60)")]);
    assert_eq!(verdicts(&report), [Pass]);
}

#[test]
fn the_tolerance_of_a_place_depends_on_the_size_of_the_shape() {
    let small = [centre([2.45, 1.5, 1.5]), centre([2.55, 1.5, 1.5])];
    assert_eq!(verdicts(&stating(PART, &small, "", &[])), [Pass, Fail]);
    // In centimetres, the diagonal is 103.9 mm.
    let large = [centre([1.5103, 1.5, 1.5]), centre([1.5105, 1.5, 1.5])];
    let report = stating(PART, &large, "", &[(".MILLI.", ".CENTI.")]);
    assert_eq!(verdicts(&report), [Pass, Fail]);
}

#[test]
fn old_spellings_are_read_and_other_properties_are_not() {
    let items = [volume(40.0, 400)];
    let with = |edits: &[(&str, &str)]| verdicts(&stating(PART, &items, "", edits));
    let name = "geometric validation property";
    assert_eq!(with(&[(name, "geometric_validation_property")]), [Fail]);
    let unnamed = [
        ("'volume measure'", "''"),
        ("#501=REPRESENTATION(''", "#501=REPRESENTATION('VOLUME'"),
    ];
    assert_eq!(with(&unnamed), [Fail]);
    assert_eq!(with(&[(name, "pmi validation property")]), []);
}

#[test]
fn an_aspect_names_a_solid_or_a_face_in_the_old_or_the_new_way() {
    let old = "#420=PROPERTY_DEFINITION('','',#410);#421=SHAPE_REPRESENTATION('',(ITEM),#1);
               #422=SHAPE_DEFINITION_REPRESENTATION(#420,#421);";
    let new = "#420=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#410,#50,ITEM);";
    let of_solid = [area("surface area", 85.177), centre([1.5; 3])];
    let items = [
        of_solid,
        [area("surface area", 18.0), centre([2.0, 2.0, 0.0])],
    ]
    .concat();
    for way in [old, new] {
        for (item, level, due) in [
            ("#10", Level::Solid, [Pass, Pass, Fail, Fail]),
            ("#11", Level::Face, [Fail, Fail, Pass, Pass]),
            ("#14", Level::Aspect, [Unchecked; 4]),
        ] {
            let report = stating(
                ASPECT,
                &items,
                &way.replace("ITEM)", &format!("{item})")),
                &[],
            );
            assert_eq!(
                (verdicts(&report), report.validation[0].level),
                (due.into(), level)
            );
        }
    }
    let two = "#420=ITEM_IDENTIFIED_REPRESENTATION_USAGE('','',#410,#50,
               SET_REPRESENTATION_ITEM((#11,#21)));";
    let items = [area("surface area", 36.0), centre([2.0, 1.0, 1.0])];
    assert_eq!(verdicts(&stating(ASPECT, &items, two, &[])), [Pass, Pass]);
}

#[test]
fn a_value_on_the_first_solid_may_be_that_of_all_the_solids() {
    let more = "#420=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#410,#50,#10);#421=FACETED_BREP('',#9);";
    let items = [36.0, 72.0, 50.0].map(|it| volume(it, 400));
    let report = stating(ASPECT, &items, more, &[("(#10,#7)", "(#10,#421,#7)")]);
    let found = report.validation.iter().map(|it| (it.verdict, it.of));
    assert_eq!(Vec::from_iter(found), [(Pass, 10), (Pass, 100), (Fail, 10)]);
}

#[test]
fn the_wetted_area_leaves_out_the_voids() {
    // A copy of the tetrahedron with legs of 2 from (1, 1, 1), so with a ninth of its area.
    let shell = &crate::COMMON[crate::COMMON.find("#3=").unwrap()..];
    let void = (shell
        .replace("(0.,0.,0.)", "(1.,1.,1.)")
        .replace("(6.,0.,0.)", "(3.,1.,1.)"))
    .replace("(0.,6.,0.)", "(1.,3.,1.)")
    .replace("(0.,0.,6.)", "(1.,1.,3.)")
    .replace(
        "#10=FACETED_BREP('',#9)",
        "#10=ORIENTED_CLOSED_SHELL('',*,#9,.F.)",
    )
    .replace('#', "#70");
    let hollow = "#10=(BREP_WITH_VOIDS((#7010))FACETED_BREP()GEOMETRIC_REPRESENTATION_ITEM()
                  MANIFOLD_SOLID_BREP(#9)REPRESENTATION_ITEM('')SOLID_MODEL())";
    let sizes = [85.177, 85.177 * 10.0 / 9.0];
    let items = ["wetted area", "surface area"].map(|name| sizes.map(|it| area(name, it)));
    let report = stating(
        PART,
        &items.concat(),
        &void,
        &[("#10=FACETED_BREP('',#9)", hollow)],
    );
    assert_eq!(report.verdict, Verdict::Conforms, "{:?}", report.findings);
    assert_eq!(verdicts(&report), [Pass, Fail, Fail, Pass]);
}

#[test]
fn the_corners_of_a_box_come_in_any_order() {
    for (high, due) in [(6.0, Pass), (7.1, Fail), (4.9, Fail)] {
        let corners = [[6.0, 6.0, high], [0.0; 3]];
        let items = corners.map(|at| point("bounding box corner point", at));
        assert_eq!(verdicts(&stating(PART, &items, "", &[])), [due]);
    }
}

#[test]
fn curves_beside_a_solid_have_their_own_length_and_centroid() {
    let wire = "#420=POLYLINE('',(#3,#4));#421=VERTEX_POINT('',#3);#422=VERTEX_POINT('',#4);
        #423=EDGE_CURVE('',#421,#422,#420,.T.);#424=CONNECTED_EDGE_SET('',(#423));
        #425=EDGE_BASED_WIREFRAME_MODEL('',(#424));#426=SHAPE_REPRESENTATION('',(#425),#1);
        #427=SHAPE_REPRESENTATION_RELATIONSHIP('','',#50,#426);";
    let length = |it| {
        format!("MEASURE_REPRESENTATION_ITEM('curve length measure',LENGTH_MEASURE({it}.),#2)")
    };
    let middle = |at| point("curve centre point", at);
    let items = [
        length(6),
        middle([3.0, 0.0, 0.0]),
        length(7),
        middle([1.5; 3]),
    ];
    assert_eq!(
        verdicts(&stating(PART, &items, wire, &[])),
        [Pass, Pass, Fail, Fail]
    );
}

#[test]
fn children_are_counted_and_their_notional_points_placed() {
    let second = placed(310, [200, 100], [50, 70], [7, 72]);
    let count =
        |it| format!("VALUE_REPRESENTATION_ITEM('number of children',COUNT_MEASURE({it}.))");
    let integer = "INTEGER_REPRESENTATION_ITEM('number of children',2.)".to_owned();
    // (10, 10, 10) goes to (35.4, 10, 10) and to (-10, 60.8, 10).
    let items = [
        count(2),
        integer,
        centre([12.7, 35.4, 10.0]),
        count(1),
        centre([22.7, 35.4, 10.0]),
    ];
    let report = stating(
        200,
        &items,
        &second,
        &[("geometric validation", "assembly validation")],
    );
    assert_eq!(verdicts(&report), [Pass, Pass, Pass, Fail, Fail]);
    assert_eq!(report.validation[2].name, "notional solids centroid");
    assert_eq!(report.validation[3].measured, Some(PropertyValue::Count(2)));
}

#[test]
fn what_cannot_be_measured_is_listed_and_neither_passes_nor_warns() {
    let sheet = "#420=SHELL_BASED_SURFACE_MODEL('',(#9));#421=SHAPE_REPRESENTATION('',(#420),#1);
                 #422=SHAPE_REPRESENTATION_RELATIONSHIP('','',#50,#421);";
    let items = [
        area("independent surface area", 5.0),
        area("new", 5.0),
        point("sampling point", [0.0; 3]),
    ];
    let report = stating(PART, &items, sheet, &[]);
    assert_eq!(verdicts(&report), [Unchecked; 3]);
    assert!(report.validation.iter().all(|it| it.measured.is_none()));
    assert_eq!(found(&report), []);
    // The stated area may include the surfaces, but the volume may not.
    let items = [
        area("surface area", 85.177),
        area("surface area", 99.0),
        volume(99.0, 400),
    ];
    assert_eq!(
        verdicts(&stating(PART, &items, sheet, &[])),
        [Pass, Unchecked, Fail]
    );
}

#[test]
fn many_properties_of_a_large_assembly_meet_the_limit() {
    let (links, items) = (1001, limits::VALIDATION_ITEMS / 1000);
    let link = |n| format!("#{n}=PROPERTY_DEFINITION_REPRESENTATION(#500,#501);");
    let more = String::from_iter((10_001..10_000 + links).map(link));
    let more = more + &tower("SHAPE_REPRESENTATION", 50, 12, 2);
    let items = vec![volume(4096.0 * 36.0, 400); items - 10];
    let edits = [
        ("(#103,#50)", "(#103,#1110)"),
        ("(#510,", &*format!("({}", "#510,".repeat(11))),
    ];
    let text = [MORE, &property(PART, &items), &more].concat();
    let report = assembly(&text, &edits);
    assert_eq!(verdicts(&report), vec![Pass; 1000 * items.len()]);
    assert!(
        report
            .not_checked
            .iter()
            .any(|it| it.contains("past the limit on their number"))
    );
}
