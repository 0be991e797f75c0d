//! How curved solids are read, what a gap weighs, and where the work on them stops.

use std::f64::consts::PI;

use step_ats_part21::Document;
use step_ats_reference::{Options, Report, Verdict, check};

use crate::{report_on, rules, text};

/// A closed surface #103, with the vertex (0, 0, 6).
const WHOLE: &str =
    "#100=VERTEX_POINT('',#6);#101=VERTEX_LOOP('',#100);#102=FACE_BOUND('',#101,.T.);
    #104=FACE_SURFACE('',(#102),#103,.T.);#105=CLOSED_SHELL('',(#104));
    #106=MANIFOLD_SOLID_BREP('',#105);#107=SHAPE_REPRESENTATION('',(#106),#1);";

/// A flat disc, and a surface #103 above it. They meet in the curve #110, through (6, 0, 0).
const DOME: &str = "#100=VERTEX_POINT('',#4);#111=EDGE_CURVE('',#100,#100,#110,.T.);
    #112=ORIENTED_EDGE('',*,*,#111,.T.);#101=EDGE_LOOP('',(#112));#102=FACE_BOUND('',#101,.T.);
    #104=FACE_SURFACE('',(#102),#103,.T.);#113=FACE_BOUND('',#101,.F.);
    #114=FACE_SURFACE('',(#113),#14,.F.);#105=CLOSED_SHELL('',(#104,#114));
    #106=MANIFOLD_SOLID_BREP('',#105);#107=SHAPE_REPRESENTATION('',(#106),#1);";

const RIM: &str = "#110=CIRCLE('',#7,6.);";
const BALL: &str = "#103=SPHERICAL_SURFACE('',#7,6.);";

/// On the common instances, without their faceted solid.
fn report(instances: &str) -> Report {
    report_on(text(instances).replace("#10=FACETED_BREP('',#9);", ""))
}

#[track_caller]
fn assert_volume(report: &Report, expected: f64) {
    assert_eq!((rules(report), report.verdict), (vec![], Verdict::Conforms));
    let volume = report.total.volume.unwrap();
    assert!(
        (volume / expected - 1.0).abs() < 1e-11,
        "{volume} is not {expected}"
    );
}

#[track_caller]
fn assert_unchecked(report: &Report, words: &str) {
    assert_eq!(
        (report.verdict, report.total.volume),
        (Verdict::Unchecked, None)
    );
    assert!(
        report.not_checked[0].contains(words),
        "{:?}",
        report.not_checked
    );
}

#[test]
fn a_surface_may_be_a_replica_or_a_trim_of_another() {
    let scaled = "#103=SURFACE_REPLICA('',#120,#121);#120=SPHERICAL_SURFACE('',#7,3.);
        #121=CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,$,#3,2.,$);";
    assert_volume(&report(&format!("{WHOLE}{scaled}")), 288.0 * PI);
    let trimmed = |v: &str| {
        format!(
            "{WHOLE}#120=SPHERICAL_SURFACE('',#7,6.);#103=RECTANGULAR_TRIMMED_SURFACE('',#120,0.,6.283185307179586,{v});"
        )
    };
    assert_volume(
        &report(&trimmed("-1.5707963267949,1.5707963267949,.T.,.T.")),
        288.0 * PI,
    );
    let turned_over = report(&trimmed("1.5707963267949,-1.5707963267949,.T.,.F."));
    assert_eq!(rules(&turned_over), ["geometry.shell-inside-out"]);
}

#[test]
fn offsets_of_offsets_add_up() {
    let offset = |n: usize| format!("#{}=OFFSET_SURFACE('',#{},0.001,.F.);", 1001 + n, 1000 + n);
    let offsets: String = (0..4000).map(offset).collect();
    let ends = "#1000=SPHERICAL_SURFACE('',#7,1.);#103=OFFSET_SURFACE('',#5000,1.,.F.);";
    assert_volume(&report(&format!("{WHOLE}{offsets}{ends}")), 288.0 * PI);
}

#[test]
fn a_gap_is_nothing_a_warning_or_an_error() {
    let with = |radius: &str, max_gap: f64| {
        let mut options = Options::default();
        options.max_gap = max_gap;
        let file = text(&format!(
            "{DOME}{RIM}#103=SPHERICAL_SURFACE('',#7,{radius});"
        ));
        let report = check(&Document::parse(file).unwrap(), &options);
        let gap = report
            .findings
            .into_iter()
            .find(|it| it.rule == "geometry.off-surface");
        gap.map(|it| {
            (
                it.is_error(),
                it.instance.unwrap(),
                (it.measured.unwrap() * 1e6).round(),
            )
        })
    };
    assert_eq!(with("6.0000009", 0.01), None);
    assert_eq!(with("6.009", 0.01), Some((false, 111, 9000.0)));
    assert_eq!(with("6.011", 0.01), Some((true, 111, 11000.0)));
    assert_eq!(with("6.011", 0.02), Some((false, 111, 11000.0)));
    assert_eq!(with("6.000002", 0.0), Some((true, 111, 2.0)));
}

#[test]
fn a_closed_edge_needs_a_closed_curve() {
    let open = report(&format!("{DOME}{BALL}#110=POLYLINE('',(#4,#5,#3));"));
    assert_eq!(
        (rules(&open), open.total.volume),
        (vec!["geometry.edge-degenerate"], None)
    );
    assert_eq!(open.verdict, Verdict::Violates);
}

#[test]
fn a_high_degree_is_past_a_limit() {
    let points = vec!["#4"; 10_001].join(",");
    let curve = format!("#110=BEZIER_CURVE('',10000,({points}),.UNSPECIFIED.,.T.,.F.);");
    assert_unchecked(&report(&format!("{DOME}{BALL}{curve}")), "degree above 31");
    let surface = format!(
        "#103=BEZIER_SURFACE('',1,10000,(({points}),({points})),.UNSPECIFIED.,.F.,.F.,.F.);"
    );
    assert_unchecked(&report(&format!("{DOME}{RIM}{surface}")), "degree above 31");
}

#[test]
fn a_million_knots_must_fit_the_control_points() {
    let knots = Vec::from_iter((0..1_000_000).map(|knot| format!("{knot}."))).join(",");
    let ones = vec!["1"; 1_000_000].join(",");
    let surface = format!(
        "#103=B_SPLINE_SURFACE_WITH_KNOTS('',1,1,((#3,#4),(#5,#6)),.UNSPECIFIED.,.F.,.F.,.F.,
         ({ones}),(2,2),({knots}),(0.,1.),.UNSPECIFIED.);"
    );
    assert_eq!(
        rules(&report(&format!("{DOME}{RIM}{surface}"))),
        ["geometry.spline-knots"]
    );
}

#[test]
fn weights_that_overflow_leave_the_solid_unchecked() {
    let surface = "#103=(BEZIER_SURFACE()BOUNDED_SURFACE()B_SPLINE_SURFACE(1,1,((#3,#4),(#5,#6)),
        .UNSPECIFIED.,.F.,.F.,.F.)GEOMETRIC_REPRESENTATION_ITEM()
        RATIONAL_B_SPLINE_SURFACE(((1.E-300,1.),(1.,1.E300)))REPRESENTATION_ITEM('')SURFACE());";
    assert_unchecked(&report(&format!("{DOME}{RIM}{surface}")), "overflow");
}

#[test]
fn a_curve_that_is_wound_over_and_over_meets_the_limit_on_work() {
    let turns = vec!["#4,#5,#120,#121"; 250_000].join(",");
    let wound = format!(
        "#120=CARTESIAN_POINT('',(-6.,0.,0.));#121=CARTESIAN_POINT('',(0.,-6.,0.));
         #110=QUASI_UNIFORM_CURVE('',3,({turns},#4),.UNSPECIFIED.,.T.,.T.);"
    );
    assert_unchecked(&report(&format!("{DOME}{BALL}{wound}")), "limit on work");
}

#[test]
fn a_face_without_a_surface_is_never_passed() {
    let file =
        format!("{DOME}{RIM}").replace("FACE_SURFACE('',(#102),#103,.T.)", "FACE('',(#102))");
    let report = report(&file);
    assert_eq!(rules(&report), ["structure.topology-without-geometry"]);
    assert_eq!(
        (report.verdict, report.total.volume),
        (Verdict::Violates, None)
    );
}

#[test]
fn a_knot_that_is_listed_twice_is_only_a_warning() {
    let square = "#120=CARTESIAN_POINT('',(-6.,0.,0.));#121=CARTESIAN_POINT('',(0.,-6.,0.));
        #122=CARTESIAN_POINT('',(0.,0.,5.));
        #110=B_SPLINE_CURVE_WITH_KNOTS('',1,(#4,#5,#5,#120,#121,#4),.UNSPECIFIED.,.T.,.F.,
             (2,1,1,1,1,2),(0.,1.,1.,2.,3.,4.),.UNSPECIFIED.);
        #103=B_SPLINE_SURFACE_WITH_KNOTS('',1,1,((#4,#122),(#5,#122),(#120,#122),(#121,#122),(#4,#122)),
             .UNSPECIFIED.,.T.,.F.,.F.,(2,1,1,1,2),(2,2),(0.,1.,2.,3.,4.),(0.,1.),.UNSPECIFIED.);";
    let mut pyramid = report(&format!("{DOME}{square}"));
    assert_eq!(pyramid.findings.remove(0).rule, "geometry.spline-knots");
    assert_volume(&pyramid, 72.0 * 5.0 / 3.0);
    assert_eq!(
        pyramid.total.bounds.map(|[_, high]| high),
        Some([6.0, 6.0, 5.0])
    );
}
