//! The judge is fair and cannot be fooled, and the commands around it do what they say.

mod commands;
mod diagnosis;
mod presentation;
mod products;
mod verdicts;
mod written;

use std::path::Path;

use step_ats::observation::{Observation, Shape};
use step_ats::{CaseResult, Description, Failure, Processor, Reference, Suite};

/// The reference processor, with another description and a change to each answer.
struct Altered<F> {
    description: Description,
    change: F,
}

impl<F: Fn(&mut Observation) + Sync> Processor for Altered<F> {
    fn observe(&self, file: &Path) -> Result<Observation, Failure> {
        let mut observation = Reference.observe(file)?;
        (self.change)(&mut observation);
        Ok(observation)
    }

    fn describe(&self) -> Description {
        self.description.clone()
    }
}

/// An importer of part 512 that checks no rule.
fn importer() -> Description {
    Description::new("importer", "1", &[512])
}

fn judged(
    id: &str,
    description: Description,
    change: impl Fn(&mut Observation) + Sync,
) -> CaseResult {
    let path = format!("{}/../cases/suite/{id}.yaml", env!("CARGO_MANIFEST_DIR"));
    let results = step_ats::run(
        &Altered {
            description,
            change,
        },
        &Suite::load(path).unwrap(),
    );
    results.unwrap().cases.remove(0)
}

/// The shape that is no part of another.
fn root(observation: &mut Observation) -> &mut Shape {
    observation
        .shapes
        .iter_mut()
        .flatten()
        .find(|shape| !shape.nested)
        .unwrap()
}
