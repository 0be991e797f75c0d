//! A rewrite changes the file and nothing else.

use proptest::prelude::*;
use step_ats_cases::{Schema, Suite};
use step_ats_generators::valid;

use crate::{parts, runner, text, valid_models};

#[test]
fn a_rewrite_keeps_every_expected_value() {
    for part in parts() {
        let rewritten = std::cell::Cell::new(0);
        let property = |(model, seed): (step_ats_generators::Model, u64)| {
            let (one, other) = (model.case()?, model.rewritten(seed).case()?);
            prop_assert_eq!(one.criteria(), other.criteria());
            rewritten.set(
                rewritten.get() + u32::from(one.file(Schema::Ap242)? != other.file(Schema::Ap242)?),
            );
            Ok(())
        };
        runner(6)
            .run(&(valid(part), any::<u64>()), property)
            .unwrap();
        assert!(rewritten.get() >= 5, "{part}");
    }
}

#[test]
fn a_model_comes_back_from_its_yaml_to_the_byte() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("case.yaml");
    for model in parts().flat_map(|part| valid_models(part).take(1)) {
        std::fs::write(&path, format!("{model:?}")).unwrap();
        let suite = Suite::load(&path).unwrap();
        assert_eq!(
            suite.cases()[0].file(Schema::Ap242).unwrap(),
            text(&model).as_bytes()
        );
        assert_eq!(
            suite.cases()[0].criteria(),
            model.case().unwrap().criteria()
        );
    }
}
