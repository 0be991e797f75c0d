//! The manifest: what a processor claims, and how to run it.

mod mistakes;
mod word;

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use schemars::JsonSchema;
use serde::Deserialize;
use step_ats_cases::Schema;
use step_ats_reports::Description;

use super::Scratch;
use super::output::OutputFormat;
pub(crate) use mistakes::safe_name;
pub(super) use word::Word;

/// The manifest that `--processor FOLDER` looks for.
pub(crate) const FILE_NAME: &str = "processor.yaml";
pub(super) const INPUT: &str = "{input}";
pub(super) const OUTPUT: &str = "{output}";

const FORMAT: u32 = 1;
const DEFAULT_SECONDS: f64 = 30.0;
const MESH_TOLERANCE: f64 = 1e-4;
/// Seven digits: what binary STL holds, and what most writers of text give.
const MESH_PRECISION: f64 = 1e-6;

/// What a processor claims (its PICS), and how to run it (its PIXIT).
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(title = "Processor manifest")]
pub(crate) struct Manifest {
    /// The version of this format: 1.
    #[schemars(range(min = 1, max = 1))]
    #[serde(rename = "format")]
    pub(super) _format: u32,
    /// The processor's name, which also names its folder of reports.
    pub(super) name: String,
    /// The processor's version. The one in an adapter's handshake comes first.
    pub(super) version: Option<Word>,
    /// How the harness talks to it.
    pub(super) kind: ProcessorKind,
    /// The program and its arguments. It runs in the manifest's folder, never through a shell.
    #[serde(default)]
    pub(super) command: Vec<Word>,
    /// What a converter writes, or which of the saved files to judge.
    pub(super) output: Option<OutputFormat>,
    /// For `saved`: the folder of files, relative to the manifest. By default the manifest's own.
    pub(super) folder: Option<PathBuf>,
    /// What it claims.
    pub(super) claims: Claims,
    /// The schema that carries the files.
    #[serde(default)]
    pub(super) schema: Schema,
    /// The relative tolerance on its measures. By default 1e-6, and 1e-4 for STL and OBJ.
    pub(super) tolerance: Option<f64>,
    /// The relative precision of its coordinates, if they are not doubles. 1e-6 for STL and OBJ.
    pub(super) precision: Option<f64>,
    /// Seconds for each file. By default 30.
    pub(super) timeout: Option<f64>,
    /// Seconds for an adapter to start and shake hands. By default 30, or `timeout` if greater.
    pub(super) startup_timeout: Option<f64>,
    /// The exit statuses by which a validator or converter rejects a file. Others are crashes.
    pub(super) rejects: Option<Vec<u8>>,
    /// The folder that relative paths start from.
    #[serde(skip)]
    pub(super) home: PathBuf,
    /// That folder, if it is a temporary one.
    #[serde(skip)]
    pub(super) unpacked: Option<Arc<Scratch>>,
}

/// How the harness talks to a processor.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[schemars(rename = "Kind")]
pub(super) enum ProcessorKind {
    /// One long-lived process that speaks JSON Lines.
    #[default]
    Adapter,
    /// A command that reads `{input}` and writes `{output}`.
    Converter,
    /// A command that reads `{input}`, and exits with 0 to accept it or 1 to reject it.
    Validator,
    /// A folder of files that a person saved from a system.
    Saved,
}

/// What a processor claims.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Claims {
    /// The parts of ISO 10303 that it reads: any that `step-ats list` has cases for.
    pub parts: Vec<u16>,
    /// Whether it rejects files that break the rules. By default only a validator does.
    pub checks_rules: Option<bool>,
    /// Whether an adapter's findings carry the rule ids of `step-ats explain`.
    #[serde(default)]
    pub names_rules: bool,
    /// Whether an adapter builds shapes and styles. By default it does.
    pub builds: Option<bool>,
}

impl Manifest {
    pub(super) fn load(path: &Path) -> Result<Self> {
        let unreadable = || format!("cannot read {}", path.display());
        let mut manifest = Self::parse(path, &std::fs::read(path).with_context(unreadable)?)?;
        manifest.home = std::path::absolute(path).with_context(unreadable)?;
        manifest.home.pop();
        Ok(manifest)
    }

    pub(super) fn parse(path: &Path, bytes: &[u8]) -> Result<Self> {
        let manifest: Self = step_ats_cases::yaml::from_bytes(path, bytes, FORMAT)?;
        if let Err((key, cause)) = mistakes::find(&manifest, &String::from_utf8_lossy(bytes)) {
            bail!("{}: {key}: {cause}", path.display());
        }
        Ok(manifest)
    }

    pub(super) fn description(&self) -> Description {
        let version = self.version.as_ref().map_or("", |version| &version.0);
        let mut parts = self.claims.parts.clone();
        parts.sort_unstable();
        parts.dedup();
        let mut description = Description::new(&self.name, version, &parts);
        description.kind = format!("{:?}", self.kind).to_lowercase();
        description.schema = self.schema.to_string();
        description.claims.checks_rules = self.checks_rules();
        description.claims.names_rules = self.claims.names_rules;
        description.claims.builds = self
            .claims
            .builds
            .unwrap_or(self.kind != ProcessorKind::Validator);
        description.writes_step = self.output == Some(OutputFormat::Step);
        if self.output.is_some_and(OutputFormat::is_mesh) {
            description.tessellated = true;
            description.tolerance = MESH_TOLERANCE;
            description.precision = Some(MESH_PRECISION);
        }
        description.tolerance = self.tolerance.unwrap_or(description.tolerance);
        description.precision = self.precision.or(description.precision);
        description
    }

    fn checks_rules(&self) -> bool {
        (self.claims.checks_rules).unwrap_or(self.kind == ProcessorKind::Validator)
    }

    pub(super) fn timeout(&self) -> Duration {
        Duration::from_secs_f64(self.timeout.unwrap_or(DEFAULT_SECONDS))
    }

    pub(super) fn startup_timeout(&self) -> Duration {
        let default = || self.timeout().max(Duration::from_secs_f64(DEFAULT_SECONDS));
        (self.startup_timeout).map_or_else(default, Duration::from_secs_f64)
    }

    /// Converters follow no convention, so most statuses reject. Not those from 126 up, by which
    /// a shell reports a signal or a missing program; 255, though, is a plain `exit(-1)`.
    pub(super) fn rejecting_statuses(&self) -> Vec<i32> {
        match (&self.rejects, self.kind) {
            (Some(statuses), _) => statuses.iter().copied().map(i32::from).collect(),
            (None, ProcessorKind::Converter) => (1..=125).chain([255]).collect(),
            (None, _) => vec![1],
        }
    }
}

#[cfg(test)]
mod tests;
