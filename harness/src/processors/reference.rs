//! The built-in processor.

use std::path::Path;

use step_ats_entities::Model;
use step_ats_observation::Observation;
use step_ats_part21::{Document, ReadError};
use step_ats_reference::{Options, Report};
use step_ats_reports::Description;

use super::{Failure, Processor, claims, names};

pub(super) const NAME: &str = "reference";

/// The checker behind `step-ats check`. It is judged like any other processor.
#[derive(Clone, Copy, Debug, Default)]
pub struct Reference;

impl Reference {
    /// What it says of a file that was read, or that could not be.
    pub(crate) fn answer(read: Result<&Document, &ReadError>) -> Observation {
        match read {
            Ok(document) => {
                let mut observation = Observation::from(check(document));
                observation.item_names = Some(names::of_items(&Model::new(document)));
                observation
            }
            Err(error) => {
                let mut observation = Observation::rejected(error.to_string());
                observation.findings.extend(crate::check::finding_of(error));
                observation
            }
        }
    }
}

impl Processor for Reference {
    fn observe(&self, file: &Path) -> Result<Observation, Failure> {
        match Document::open(file) {
            Err(ReadError::Io(error)) => {
                Err(Failure::CannotRun(format!("{}: {error}", file.display())))
            }
            read => Ok(Self::answer(read.as_ref())),
        }
    }

    fn describe(&self) -> Description {
        let mut description =
            Description::new(NAME, env!("CARGO_PKG_VERSION"), &claims::of_every_part());
        description.kind = "built-in".to_owned();
        description.tolerance = 1e-9;
        description.claims.checks_rules = true;
        description.claims.names_rules = true;
        description
    }
}

/// Checks and measures a file, with each face and a mesh.
pub(super) fn check(document: &Document) -> Report {
    let mut options = Options::default();
    options.detail = true;
    step_ats_reference::check(document, &options)
}
