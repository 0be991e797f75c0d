//! Each way in which a file places a component, and each way in which that goes wrong.

use step_ats_observation::Shape;
use step_ats_reference::Verdict;

use crate::products::*;

/// The assembly's shape also holds #90, which maps the part to #72.
const HOLDS_MAP: (&str, &str) = ("(#71,#72)", "(#71,#72,#90)");
const MAP: &str = "#90=MAPPED_ITEM('',#91,#72);#91=REPRESENTATION_MAP(#7,#50);";

#[test]
fn a_relationship_places_a_part_in_an_assembly_of_another_unit() {
    let report = assembly(
        &(first_usage() + &placed(310, [200, 100], [50, 70], [7, 72])),
        &[],
    );
    assert_eq!(
        (report.verdict, found(&report)),
        (Verdict::Conforms, vec![])
    );
    assert_shows(&report, &[AT_71, AT_72]);
    let turned = &report.products[1].children[1];
    assert_eq!((turned.product, turned.name.as_deref()), (0, Some("u310")));
    let rows = [
        [0.0, -1.0, 0.0, 0.0],
        [1.0, 0.0, 0.0, 50.8],
        [0.0, 0.0, 1.0, 0.0],
    ];
    assert_eq!(turned.placement, Some(rows));
}

#[test]
fn the_first_item_is_the_origin_of_the_part_in_its_own_unit() {
    let origin = [
        (
            "#7=AXIS2_PLACEMENT_3D('',#3,$,$);",
            "#7=AXIS2_PLACEMENT_3D('',#3,$,$);#8=AXIS2_PLACEMENT_3D('',#4,$,$);",
        ),
        ("(#10,#7)", "(#10,#8)"),
    ];
    let report = assembly(&placed(300, [200, 100], [50, 70], [8, 72]), &origin);
    assert_shows(&report, &[[-1.5, 46.3, 1.5]]);
}

#[test]
fn an_operator_may_be_the_transformation() {
    let operator = "CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',$,$,#73,$,$)";
    let report = assembly(
        &first_usage(),
        &[("ITEM_DEFINED_TRANSFORMATION('','',#7,#71)", operator)],
    );
    assert_shows(&report, &[AT_71]);
}

#[test]
fn a_relationship_without_a_transformation_leaves_the_component_in_place() {
    let link = "#302=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#303,#301);
                #303=SHAPE_REPRESENTATION_RELATIONSHIP('','',#50,#70);";
    let report = assembly(&(usage(300, 200, 100) + link), &[]);
    assert_eq!(found(&report), []);
    assert_shows(&report, &[[1.5; 3]]);
}

#[test]
fn a_mapped_item_places_a_usage_with_or_without_a_link_to_it() {
    let link =
        "#92=SHAPE_REPRESENTATION('',(#90),#60);#93=SHAPE_DEFINITION_REPRESENTATION(#311,#92);";
    for (link, edits) in [("", &[HOLDS_MAP][..]), (link, &[HOLDS_MAP]), (link, &[])] {
        let report = assembly(
            &format!("{}{}{MAP}{link}", first_usage(), usage(310, 200, 100)),
            edits,
        );
        assert_eq!(found(&report), []);
        assert_shows(&report, &[AT_71, AT_72]);
        assert_eq!(
            report.products[1].children[1].placement.unwrap()[1][3],
            50.8
        );
    }
}

#[test]
fn one_placement_in_both_forms_counts_once_and_another_mapped_item_counts_too() {
    let same = assembly(
        &(placed(300, [200, 100], [50, 70], [7, 72]) + MAP),
        &[HOLDS_MAP],
    );
    assert_shows(&same, &[AT_72]);
    assert_shows(
        &assembly(&(first_usage() + MAP), &[HOLDS_MAP]),
        &[AT_71, AT_72],
    );
}

#[test]
fn swapped_shapes_and_swapped_items_are_followed_with_one_warning() {
    for (shapes, items) in [
        ([70, 50], [72, 7]),
        ([70, 50], [7, 72]),
        ([50, 70], [72, 7]),
    ] {
        let report = assembly(&placed(300, [200, 100], shapes, items), &[]);
        assert_eq!(found(&report), [("44.relationship-reversed", 303)]);
        assert_eq!(report.verdict, Verdict::Conforms);
        assert_shows(&report, &[AT_72]);
    }
}

#[test]
fn an_item_of_another_context_and_a_shape_of_another_product_are_errors() {
    let other = format!(
        "#95=SHAPE_REPRESENTATION('',(#71),#60);{}",
        product(400, &[95])
    );
    for (shapes, items) in [
        ([50, 70], [7, 7]),
        ([50, 70], [72, 71]),
        ([50, 95], [7, 71]),
    ] {
        let report = assembly(&(placed(300, [200, 100], shapes, items) + &other), &[]);
        assert_eq!(found(&report), [("44.placement-outside-context", 303)]);
        assert_eq!(report.verdict, Verdict::Violates);
    }
}

#[test]
fn a_usage_needs_a_place_only_if_its_component_has_geometry() {
    let report = assembly(&(first_usage() + &usage(310, 200, 100)), &[]);
    assert_eq!(found(&report), [("44.usage-not-placed", 310)]);
    assert_eq!(
        (report.verdict, report.total),
        (Verdict::Conforms, Shape::default())
    );
    let glue = assembly(
        &(first_usage() + &product(400, &[]) + &usage(310, 200, 400)),
        &[],
    );
    assert_eq!(found(&glue), []);
    assert_shows(&glue, &[AT_71]);
}

#[test]
fn two_places_are_two_copies_only_for_a_quantified_usage() {
    let second = "#310=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#311,#301);";
    let both = first_usage() + second + &relationship(311, [50, 70], [7, 72]);
    let report = assembly(&both, &[]);
    assert_eq!(
        (report.verdict, report.total),
        (Verdict::Unchecked, Shape::default())
    );
    let quantified = "(ASSEMBLY_COMPONENT_USAGE($)NEXT_ASSEMBLY_USAGE_OCCURRENCE()
        PRODUCT_DEFINITION_RELATIONSHIP('','','',#200,#100)PRODUCT_DEFINITION_USAGE()
        QUANTIFIED_ASSEMBLY_COMPONENT_USAGE($))";
    let plain = "NEXT_ASSEMBLY_USAGE_OCCURRENCE('','u300','',#200,#100,$)";
    assert_shows(&assembly(&both, &[(plain, quantified)]), &[AT_71, AT_72]);
}

#[test]
fn a_placement_that_cannot_be_worked_out_is_never_passed() {
    for edit in [
        ("=ITEM_DEFINED_TRANSFORMATION", "=NEW_TRANSFORMATION"),
        (
            "CONVERSION_BASED_UNIT('inch',#62)LENGTH_UNIT()NAMED_UNIT(*));",
            "CONTEXT_DEPENDENT_UNIT('pace')LENGTH_UNIT()NAMED_UNIT(#63));
             #63=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);",
        ),
        ("#200,#100,$)", "#200,$,$)"),
    ] {
        let report = assembly(&first_usage(), &[edit]);
        assert_eq!(
            (report.verdict, report.total.volume),
            (Verdict::Unchecked, None),
            "{edit:?}"
        );
    }
}
