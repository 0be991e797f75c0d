//! Seeded property tests. That the reference processor agrees with each measure is tested through
//! `step-ats explore`, which holds the judge.

mod rewrites;
mod rules;
mod shrinking;
mod spread;

use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use step_ats_cases::Schema;
use step_ats_entities::parts::Part;
use step_ats_generators::{Family, Model};

/// Every model is an exchange structure, and no generator makes a curved solid.
const WITHOUT_MODELS: [Part; 3] = [
    Part::ExchangeStructure,
    Part::ElementaryBrep,
    Part::AdvancedBrep,
];

/// The parts that must have models.
fn parts() -> impl Iterator<Item = u16> {
    let with_models = Part::tested().filter(|part| !WITHOUT_MODELS.contains(part));
    with_models.map(Part::number)
}

fn runner(cases: u32) -> TestRunner {
    let config = Config {
        cases,
        max_shrink_iters: 2000,
        failure_persistence: None,
        ..Config::default()
    };
    TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::default()))
}

/// The valid models of a part, from seed 0 on.
fn valid_models(part: u16) -> impl Iterator<Item = Model> {
    let is_wanted = |family: &Family| family.part() == part && family.rule().is_none();
    let family = Family::all().into_iter().find(is_wanted).unwrap();
    (0..).map(move |seed| Model::new(family, seed))
}

fn text(model: &Model) -> String {
    String::from_utf8(model.case().unwrap().file(Schema::Ap242).unwrap()).unwrap()
}
