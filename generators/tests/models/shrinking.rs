//! A failing model shrinks to what the failure needs.

use proptest::prelude::*;
use proptest::test_runner::TestError;
use step_ats_cases::Expected;
use step_ats_generators::{Model, valid};

use crate::{runner, text, valid_models};

fn expected(model: &Model) -> Expected {
    model.case().unwrap().criteria()[0].expected.clone()
}

#[test]
fn proptest_shrinks_a_void_to_two_tetrahedra() {
    let has_no_void = |model: Model| {
        let expected = expected(&model);
        prop_assert_eq!(expected.shells, expected.solids);
        Ok(())
    };
    let Err(TestError::Fail(_, smallest)) = runner(100).run(&valid(512), has_no_void) else {
        panic!("no model has a void");
    };
    assert_eq!(Vec::from_iter(smallest.features()), ["void"]);
    assert_eq!(expected(&smallest).faces, Some(8));
}

#[test]
fn the_plainest_solid_is_a_right_angled_tetrahedron_off_the_origin() {
    let plainest = valid_models(512).next().unwrap().shrink(|_| true);
    let expected = expected(&plainest);
    assert!(plainest.features().is_empty());
    assert_eq!(
        expected.bounds,
        Some([[80.0, 135.0, 190.0], [140.0, 180.0, 230.0]])
    );
    assert_eq!(expected.volume, Some(60.0 * 45.0 * 40.0 / 6.0));
    assert_eq!(
        expected.centroid,
        Some([80.0 + 60.0 / 4.0, 135.0 + 45.0 / 4.0, 190.0 + 40.0 / 4.0])
    );
}

#[test]
fn a_curve_kind_shrinks_to_one_edge() {
    let has_parabola = |model: &Model| text(model).contains("PARABOLA(");
    let smallest = valid_models(501)
        .find(has_parabola)
        .unwrap()
        .shrink(has_parabola);
    assert_eq!(Vec::from_iter(smallest.features()), ["parabola"]);
    assert_eq!(expected(&smallest).edges, Some(1));
}

#[test]
fn a_model_without_a_feature_keeps_the_rest() {
    let is_rich = |model: &Model| {
        ["void", "mapped"]
            .iter()
            .all(|feature| model.features().contains(feature))
    };
    let model = valid_models(512).find(is_rich).unwrap();
    let (hollow, full) = (expected(&model), expected(&model.without("void")));
    assert!(full.volume > hollow.volume && full.shells == full.solids);
    assert_eq!((full.solids, full.bounds), (hollow.solids, hollow.bounds));
}

#[test]
fn an_assembly_shrinks_to_one_part_that_is_used_twice() {
    let is_reused = |model: &Model| {
        let expected = expected(model);
        let parts = expected
            .products
            .iter()
            .flatten()
            .filter(|one| one.children.is_empty());
        expected.solids > Some(parts.count() as u64)
    };
    let is_rich = |model: &Model| is_reused(model) && model.features().contains("nested");
    let smallest = valid_models(44).find(is_rich).unwrap().shrink(is_reused);
    let expected = expected(&smallest);
    assert_eq!(Vec::from_iter(smallest.features()), ["reused"]);
    assert_eq!(expected.volume, Some(2.0 * 40.0 * 25.0 * 15.0 / 6.0));
    assert_eq!(expected.products.unwrap().len(), 2);
}
