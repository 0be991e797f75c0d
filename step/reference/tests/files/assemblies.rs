//! What the total of a file holds, and what is wrong with a tree of products.

use step_ats_observation::Shape;
use step_ats_reference::{Verdict, limits};

use crate::products::*;
use crate::{SHAPE, full_report_on, rules, text};

/// The part's shape becomes #96, which holds only its origin and is related to the solid's shape.
const BARE: (&str, &str) = ("(#103,#50)", "(#103,#96)");
const JOINED: &str = "#96=SHAPE_REPRESENTATION('',(#7),#1);
                      #97=SHAPE_REPRESENTATION_RELATIONSHIP('','',#96,#50);";

/// Products from #1000 on, each of which uses the one before it `copies` times at #71.
fn tower(levels: usize, copies: usize) -> String {
    let level = |level: usize| {
        let id = 1000 + 50 * level;
        let (child, below) = if level == 0 {
            (200, 70)
        } else {
            (id - 50, id - 41)
        };
        let uses =
            (1..=copies).map(|n| placed(id + 10 * n, [id, child], [below, id + 9], [71, 71]));
        let shape = format!("#{}=SHAPE_REPRESENTATION('',(#71),#60);", id + 9);
        shape + &product(id, &[id + 9]) + &uses.collect::<String>()
    };
    first_usage() + &(0..levels).map(level).collect::<String>()
}

#[test]
fn products_that_nothing_uses_are_all_roots() {
    let report = assembly(&(first_usage() + &product(400, &[50])), &[]);
    assert_shows(&report, &[AT_71, [1.5; 3]]);
    let names: Vec<_> = report
        .products
        .iter()
        .map(|it| it.name.as_deref().unwrap())
        .collect();
    assert_eq!(names, ["p100", "p200", "p400"]);
}

#[test]
fn a_relationship_adds_geometry_to_a_part_in_either_order_and_either_form() {
    let by_relationship = placed(300, [200, 100], [96, 70], [7, 71]) + JOINED;
    assert_shows(&assembly(&by_relationship, &[BARE]), &[AT_71]);
    assert_shows(
        &assembly(&by_relationship, &[BARE, ("#96,#50)", "#50,#96)")]),
        &[AT_71],
    );
    let map = "#90=MAPPED_ITEM('',#91,#72);#91=REPRESENTATION_MAP(#7,#96);";
    let edits = [BARE, ("(#71,#72)", "(#71,#72,#90)")];
    assert_shows(
        &assembly(&(usage(300, 200, 100) + JOINED + map), &edits),
        &[AT_72],
    );
    assert_shows(
        &assembly(&(first_usage() + JOINED + map), &edits),
        &[AT_71, AT_72],
    );
}

#[test]
fn other_forms_and_construction_geometry_add_nothing() {
    for (more, verdict) in [
        ("#96=SHAPE_REPRESENTATION('',(#10),#1);", Verdict::Conforms),
        (
            "#96=CONSTRUCTIVE_GEOMETRY_REPRESENTATION('',(#14),#1);",
            Verdict::Conforms,
        ),
        (
            "#96=SHAPE_REPRESENTATION('',(#98),#1);#98=TEXT_LITERAL('');",
            Verdict::Conforms,
        ),
        (
            "#96=TESSELLATED_SHAPE_REPRESENTATION('',(#98),#1);#98=TESSELLATED_SOLID('');",
            Verdict::Unchecked,
        ),
    ] {
        let link = "#97=SHAPE_REPRESENTATION_RELATIONSHIP('','',#50,#96);";
        let report = assembly(&(first_usage() + more + link), &[]);
        assert_eq!(
            (report.verdict, found(&report)),
            (verdict, vec![]),
            "{more}"
        );
        assert_shows(&report, &[AT_71]);
    }
}

#[test]
fn a_wireframe_adds_its_length_to_a_solid_and_leaves_the_centroid() {
    let wire = "#96=EDGE_BASED_WIREFRAME_MODEL('',(#97));#97=CONNECTED_EDGE_SET('',(#98));
        #98=EDGE_CURVE('',#401,#402,#403,.T.);#401=VERTEX_POINT('',#73);#402=VERTEX_POINT('',#74);
        #403=POLYLINE('',(#73,#74));";
    let report = assembly(&(first_usage() + wire), &[("(#71,#72)", "(#71,#72,#96)")]);
    assert_shows(&report, &[AT_71]);
    let length = 18.0 + 18.0 * 2f64.sqrt() + 25.4 * 5f64.sqrt();
    assert!((report.total.length.unwrap() - length).abs() < 1e-9);
    assert_eq!(report.total.bounds, Some([[0.0; 3], [31.4, 50.8, 6.0]]));
}

#[test]
fn a_shape_of_no_product_is_left_out_unless_no_product_has_a_shape() {
    let stray = "#96=FACETED_BREP_SHAPE_REPRESENTATION('',(#97),#1);#97=FACETED_BREP('',#9);";
    let report = assembly(&(first_usage() + stray), &[]);
    assert_eq!(found(&report), [("44.shape-without-product", 96)]);
    assert_shows(&report, &[AT_71]);

    let top = "#70=SHAPE_REPRESENTATION('',(#25),#1);";
    let report = full_report_on(text(&format!(
        "{SHAPE}{top}{}",
        relationship(90, [50, 70], [7, 7])
    )));
    assert_eq!(found(&report), [("44.shape-without-product", 70)]);
    assert_shows(&report, &[[1.5; 3]]);
}

#[test]
fn careless_product_data_changes_nothing_while_its_meaning_is_clear() {
    let edits = [
        ("'u300','',#200,#100,$)", "$,#200,#100)"),
        (
            "PRODUCT_DEFINITION_SHAPE('','',",
            "PRODUCT_DEFINITION_SHAPE($,",
        ),
        (
            "#100=PRODUCT_DEFINITION('','',#101,$)",
            "#100=NEW_DEFINITION('','',#101,#82,1.)",
        ),
    ];
    let report = assembly(&first_usage(), &edits);
    assert_eq!(
        (report.verdict, found(&report)),
        (Verdict::Conforms, vec![])
    );
    assert_shows(&report, &[AT_71]);
}

#[test]
fn a_cycle_is_one_error_at_a_usage_on_it() {
    for (parent, child, on_cycle) in [(100, 200, &[300, 310][..]), (100, 100, &[310])] {
        let report = assembly(&(first_usage() + &usage(310, parent, child)), &[]);
        let [("44.cyclic-assembly", at)] = found(&report)[..] else {
            panic!("{:?}", report.findings);
        };
        assert!(on_cycle.contains(&at));
        assert_eq!(
            (report.verdict, report.total),
            (Verdict::Violates, Shape::default())
        );
    }
}

#[test]
fn a_product_is_external_only_if_it_has_no_geometry_here() {
    let file = "#500=DOCUMENT_FILE('pin.stp','','',$,'',$);#501=APPLIED_DOCUMENT_REFERENCE(#500,'',(#400));";
    let pin = first_usage() + &product(400, &[]) + &usage(310, 200, 400) + file;
    let report = assembly(&pin, &[]);
    assert_eq!(report.products[2].external.as_deref(), Some("pin.stp"));
    assert_eq!(
        report.not_checked[0],
        "the external reference to 'pin.stp' was not followed (#400)"
    );
    assert_eq!(
        (report.verdict, report.total),
        (Verdict::Unchecked, Shape::default())
    );
    assert_eq!(
        assembly(&pin, &[("(#400));", "(#100));")]).verdict,
        Verdict::Conforms
    );
}

#[test]
fn an_assembly_that_doubles_is_measured_while_it_is_small_and_then_refused() {
    assert_shows(&assembly(&tower(6, 2), &[]), &[AT_71; 64]);
    let report = assembly(&tower(70, 2), &[]);
    assert_eq!(report.verdict, Verdict::Unreadable);
    assert_eq!(rules(&report), ["structure.too-many-copies"]);
}

#[test]
fn an_assembly_is_refused_just_past_the_deepest_level() {
    assert_shows(
        &assembly(&tower(limits::REFERENCE_DEPTH - 1, 1), &[]),
        &[AT_71],
    );
    let report = assembly(&tower(limits::REFERENCE_DEPTH, 1), &[]);
    assert_eq!(report.verdict, Verdict::Unreadable);
    assert_eq!(rules(&report), ["structure.reference-depth"]);
}
