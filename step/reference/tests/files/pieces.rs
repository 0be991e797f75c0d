//! The measures of each product and of each face.

use step_ats_part21::Document;
use step_ats_reference::{Options, Verdict, check};

use crate::products::{AT_71, assembly, first_usage, product, usage};
use crate::{SHAPE, text, tower};

#[track_caller]
fn assert_near(found: [f64; 3], right: [f64; 3]) {
    let is_near = found.iter().zip(right).all(|(a, b)| (a - b).abs() < 1e-9);
    assert!(is_near, "{found:?}");
}

#[test]
fn each_product_is_measured_in_its_own_space() {
    let report = assembly(&first_usage(), &[]);
    assert_near(report.each_product[0].centroid.unwrap(), [1.5; 3]);
    assert_near(report.each_product[1].centroid.unwrap(), AT_71);
}

#[test]
fn a_part_is_measured_even_if_its_assembly_is_not() {
    let report = assembly(&usage(300, 200, 100), &[]);
    let solids = report.each_product.iter().map(|it| it.solids);
    assert_eq!(Vec::from_iter(solids), [Some(1), None]);
}

#[test]
fn a_deep_assembly_is_measured_from_below_until_the_limit() {
    let level = |n: usize| {
        let id = 100_000 + 20 * n;
        let own = product(id, &[1000 + 10 * n]);
        own + &if n > 0 {
            usage(id + 10, id, id - 20)
        } else {
            String::new()
        }
    };
    let levels = String::from_iter((0..3000).map(level));
    let text = text(&(levels + SHAPE + &tower("SHAPE_REPRESENTATION", 50, 3000, 1)));
    let report = crate::full_report_on(text);
    let is_measured = |n: usize| report.each_product[n].solids == Some(1);
    assert_eq!(
        [0, 2000, 2998, 2999].map(is_measured),
        [true, true, false, true]
    );
    assert_eq!(report.verdict, Verdict::Conforms);
    assert!(report.not_checked[0].contains("past the limit on work"));
}

#[test]
fn each_copy_of_a_face_is_listed_in_millimetres_on_request() {
    let text = text(&(SHAPE.to_owned() + &tower("SHAPE_REPRESENTATION", 50, 1, 2)));
    let document = Document::parse(text.replace(".MILLI.", ".CENTI.")).unwrap();
    let mut options = Options::default();
    assert_eq!(check(&document, &options).each_face, None);
    options.each_face = true;
    let faces = check(&document, &options).each_face.unwrap();
    let ids = Vec::from_iter(faces.iter().map(|it| it.instance));
    assert_eq!(ids, [11, 21, 31, 41].repeat(2));
    assert!((faces[1].area.unwrap() - 1800.0).abs() < 1e-9);
    assert_near(faces[1].centroid.unwrap(), [20.0, 0.0, 20.0]);
    assert_eq!(faces[1].bounds, Some([[0.0; 3], [60.0, 0.0, 60.0]]));
}
