//! A command that reads a file and writes another, which the harness measures.

use std::path::Path;

use anyhow::Context;
use step_ats_observation::Observation;
use step_ats_reports::Description;

use super::child::Program;
use super::manifest::{INPUT, Manifest, OUTPUT};
use super::output::OutputFormat;
use super::{Failure, Processor, Scratch};

pub(super) struct Converter {
    description: Description,
    program: Program,
    form: OutputFormat,
}

impl Converter {
    pub(super) fn new(manifest: &Manifest) -> anyhow::Result<Self> {
        Ok(Self {
            description: manifest.description(),
            program: Program::find(manifest)?,
            form: manifest.output.context("it names no output")?,
        })
    }
}

impl Processor for Converter {
    fn observe(&self, file: &Path) -> Result<Observation, Failure> {
        // In a folder of its own, no earlier output can pass for this one.
        let folder = Scratch::new().map_err(|error| {
            Failure::CannotRun(format!("cannot make a temporary folder: {error}"))
        })?;
        let input = super::absolute(file)?;
        let output = folder
            .path()
            .join("output")
            .with_extension(self.form.extension());
        let (decision, log) = self.program.decide(&[(INPUT, &input), (OUTPUT, &output)])?;
        if !decision.accepted {
            return Ok(decision);
        }
        if (output.metadata()).map_or(true, |file| file.is_file() && file.len() == 0) {
            let mut nothing = Observation::of_shapes(Vec::new());
            let message = format!("exited with status 0 but wrote no output\n{log}");
            nothing.message = Some(message.trim_end().to_owned());
            return Ok(nothing);
        }
        (self.form.measure(&output)).map_err(|reason| Failure::Broke { reason, log })
    }

    fn describe(&self) -> Description {
        self.description.clone()
    }
}
