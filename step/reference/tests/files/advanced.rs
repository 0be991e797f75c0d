//! What a fault weighs in a file of curved solids.

use step_ats_part21::Document;
use step_ats_reference::{Options, Report, Verdict, check};

use crate::products::product;
use crate::{SHAPE, report_on, rules, text};

/// A sphere (#70) with one face (#72), in an advanced shape (#80) that has a placement (#79).
const SPHERE: &str = "
#70=MANIFOLD_SOLID_BREP('',#71);#71=CLOSED_SHELL('',(#72));#72=ADVANCED_FACE('',(#73),#76,.T.);
#73=FACE_BOUND('',#74,.T.);#74=VERTEX_LOOP('',#75);#75=VERTEX_POINT('',#6);
#76=SPHERICAL_SURFACE('',#7,6.);#79=AXIS2_PLACEMENT_3D('',#4,$,$);
#80=ADVANCED_BREP_SHAPE_REPRESENTATION('',(#70,#79),#1);";

/// A style of the sphere that lacks its list of styles.
const FAULTY_STYLE: &str = "#90=STYLED_ITEM('',$,#70);
#91=MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',(#90),#1);";

/// A shape (#92) that places the sphere's through a relationship.
const ASSEMBLY: &str = "#92=SHAPE_REPRESENTATION('',(#93),#96);#93=AXIS2_PLACEMENT_3D('',#5,$,$);
#94=ITEM_DEFINED_TRANSFORMATION('',$,#79,#93);
#95=(REPRESENTATION_RELATIONSHIP('',$,#80,#92)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#94)
     SHAPE_REPRESENTATION_RELATIONSHIP());
#96=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#2))
     REPRESENTATION_CONTEXT('',''));";

/// The file of the sphere and some more instances. The tetrahedron is no solid in it.
fn sphere_with(more: &str) -> String {
    text(&format!("{SPHERE}{more}")).replace("#10=FACETED_BREP('',#9);", "")
}

fn changed(more: &str, find: &str, with: &str) -> Report {
    let text = sphere_with(more);
    assert!(text.contains(find), "{find}");
    report_on(text.replace(find, with))
}

#[test]
fn an_advanced_shape_is_listed_with_its_part() {
    let report = report_on(sphere_with(""));
    assert_eq!(
        (report.verdict, rules(&report)),
        (Verdict::Conforms, vec![])
    );
    assert_eq!(report.shapes[0].part, Some(514));
    let volume = 288.0 * std::f64::consts::PI;
    assert!((report.shapes[0].volume.unwrap() - volume).abs() < 1e-9);
}

#[test]
fn a_structure_fault_outside_the_checked_geometry_is_a_warning() {
    let report = report_on(sphere_with(FAULTY_STYLE));
    assert_eq!(report.verdict, Verdict::Conforms);
    assert_eq!(rules(&report), ["structure.missing-attribute"]);
    assert!(report.findings[0].message.contains("outside the geometry"));
}

#[test]
fn it_stays_an_error_beside_a_faceted_shape() {
    let report = report_on(text(&format!("{SPHERE}{FAULTY_STYLE}{SHAPE}")));
    assert_eq!(report.verdict, Verdict::Violates);
}

#[test]
fn a_structure_fault_in_a_solid_its_context_or_its_place_is_an_error() {
    assert_eq!(report_on(sphere_with(ASSEMBLY)).verdict, Verdict::Conforms);
    for (find, with) in [
        ("#7,6.)", "#7,$)"),
        ("(#70,#79),#1)", "(#70,#79))"),
        ("SI_UNIT(.MILLI.,.METRE.)", "SI_UNIT(.MILLI.,.METRE.,1)"),
        ("('',#5,$,$)", "('',$,$,$)"),
        ("$,#79,#93)", "$,#79,$)"),
        ("TRANSFORMATION(#94)", "TRANSFORMATION($)"),
    ] {
        for shape in ["ADVANCED_BREP_SHAPE", "SHAPE"] {
            let text = sphere_with(ASSEMBLY).replace("ADVANCED_BREP_SHAPE", shape);
            assert!(text.contains(find), "{find}");
            let report = report_on(text.replace(find, with));
            // A plain shape that cannot be read is not known to hold anything that is checked.
            let is_unread = shape == "SHAPE" && find.starts_with("(#70");
            let due = [Verdict::Violates, Verdict::Unchecked][usize::from(is_unread)];
            assert_eq!(report.verdict, due, "{with} in {shape}");
        }
    }
}

#[test]
fn a_habit_says_so_and_is_an_error_when_strict() {
    let offset = "OFFSET_SURFACE('',#77,1.,.F.);#77=SPHERICAL_SURFACE('',#7,5.)";
    let text = sphere_with(&product(100, &[80])).replace("SPHERICAL_SURFACE('',#7,6.)", offset);
    let (document, mut options) = (Document::parse(text).unwrap(), Options::default());
    let report = check(&document, &options);
    assert_eq!(
        (report.verdict, rules(&report)),
        (Verdict::Conforms, vec!["511.WR1"])
    );
    assert!(
        report.findings[0]
            .message
            .contains("CAD systems write this")
    );
    options.strict = true;
    assert_eq!(check(&document, &options).verdict, Verdict::Violates);
}

#[test]
fn an_advanced_shape_without_a_solid_may_place_others() {
    let report = changed(ASSEMBLY, "#92=SHAPE", "#92=ADVANCED_BREP_SHAPE");
    assert_eq!(
        (report.verdict, rules(&report)),
        (Verdict::Conforms, vec!["514.WR2"])
    );
}

#[test]
fn an_advanced_face_is_checked_in_a_surface_model_too() {
    let model = "SHELL_BASED_SURFACE_MODEL('',(#71))";
    let text = sphere_with("").replace("MANIFOLD_SOLID_BREP('',#71)", model);
    let lenient = report_on(text.clone());
    assert_eq!(lenient.verdict, Verdict::Unchecked);
    assert_eq!(rules(&lenient), ["514.WR1", "514.WR2"]);
    let text = text.replace("ADVANCED_BREP", "MANIFOLD_SURFACE");
    let report = report_on(text.replace("VERTEX_POINT('',#6)", "VERTEX('')"));
    assert_eq!(
        (report.verdict, rules(&report)),
        (Verdict::Violates, vec!["511.WR7"])
    );
}

#[test]
fn each_cone_is_judged_in_the_angle_unit_of_its_own_shape() {
    let shape = |id: u32, unit: u32| {
        format!(
            "#{id}0=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#2,#{unit}))
                REPRESENTATION_CONTEXT('',''));
             #{id}1=CONICAL_SURFACE('',#7,1.,30.);#{id}2=SHAPE_REPRESENTATION('',(#{id}1),#{id}0);"
        )
    };
    let units = "#60=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));
        #61=(CONVERSION_BASED_UNIT('degree',#62)NAMED_UNIT(*)PLANE_ANGLE_UNIT());
        #62=PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.01745329252),#60);";
    let report = report_on(sphere_with(
        &[units, &shape(20, 60), &shape(30, 61)].concat(),
    ));
    assert_eq!(rules(&report), ["structure.value-range"]);
    assert_eq!(report.findings[0].instance, Some(201));
}
