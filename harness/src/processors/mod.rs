//! The ways to run a processor.

mod adapter;
pub(crate) mod bundled;
mod child;
mod claims;
mod converter;
pub(crate) mod interrupt;
pub(crate) mod manifest;
mod names;
mod output;
pub(crate) mod protocol;
mod reference;
mod saved;
mod validator;

use std::path::{Path, PathBuf};

use anyhow::{Context, bail};
use step_ats_observation::Observation;
use step_ats_reports::Description;

pub(crate) use interrupt::Scratch;
use manifest::{Manifest, ProcessorKind};
pub(crate) use output::OPEN_MESH;
pub use reference::Reference;

/// A STEP processor under test. It gets a file and nothing else, and says what it made of it.
pub trait Processor: Sync {
    /// Reads one file. Several threads may call this at once.
    fn observe(&self, file: &Path) -> Result<Observation, Failure>;

    /// The processor's name, version and claims.
    ///
    /// By default it has the name of its type, claims to build the shapes of parts 501, 502, 503,
    /// 512 and 518, and does not claim to check rules. A later release adds no part to these.
    /// Start from [`Description::new`] to say otherwise.
    fn describe(&self) -> Description {
        let path = std::any::type_name::<Self>().split('<').next();
        let name = path.and_then(|path| path.rsplit("::").next());
        Description::new(name.unwrap_or("processor"), "", &claims::by_default())
    }

    /// What the runner calls. No other crate can name the argument, and so none sees a case's id.
    #[doc(hidden)]
    fn observe_case(&self, subject: Subject<'_>) -> Result<Observation, Failure> {
        self.observe(subject.file)
    }

    /// How to judge one case, if not as [`Self::describe`] says: saved files differ in form.
    #[doc(hidden)]
    fn describe_case(&self, _: Subject<'_>) -> Option<Description> {
        None
    }

    /// Whether it can answer for a file that it has not seen before, as saved files cannot.
    #[doc(hidden)]
    fn reads_new_files(&self) -> bool {
        true
    }
}

/// A case's file, with the id under which a person would have saved it again.
#[derive(Clone, Copy, Debug)]
pub struct Subject<'a> {
    pub(crate) id: &'a str,
    pub(crate) file: &'a Path,
}

/// Why a processor gave no observation.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Failure {
    /// It crashed, hung or answered nonsense. The case fails, and the run goes on.
    #[error("{reason}")]
    Broke {
        /// What happened.
        reason: String,
        /// The end of its log.
        log: String,
    },
    /// There is nothing to judge, through no fault of the processor. The case is inconclusive.
    #[error("{0}")]
    Unobserved(String),
    /// It cannot be started. The run ends.
    #[error("{0}")]
    CannotRun(String),
}

impl Failure {
    /// The reason, followed by the log if there is one.
    fn in_full(&self) -> String {
        match self {
            Self::Broke { reason, log } if !log.is_empty() => {
                format!("{reason}; its log ends:\n{log}")
            }
            other => other.to_string(),
        }
    }
}

/// Finds a processor, ready to observe: by its bundled name, its manifest, the folder that holds
/// its manifest, or a folder of files that were saved from it.
pub(crate) fn open(name_or_file: &str) -> anyhow::Result<Box<dyn Processor>> {
    if name_or_file == reference::NAME {
        return Ok(Box::new(Reference));
    }
    if let Some(bundle) = bundled::named(name_or_file) {
        return start(bundle.manifest()?);
    }
    let path = Path::new(name_or_file);
    let inside = path.join(manifest::FILE_NAME);
    if path.is_dir() && inside.is_file() {
        start(Manifest::load(&inside)?)
    } else if path.is_dir() {
        start(saved::manifest_for(path)?)
    } else if path.exists() {
        start(Manifest::load(path)?)
    } else {
        bail!(
            "unknown processor `{name_or_file}`: it is no manifest, no folder, and none of {}, {}",
            reference::NAME,
            bundled::names().join(", ")
        )
    }
}

fn start(manifest: Manifest) -> anyhow::Result<Box<dyn Processor>> {
    let context = format!("cannot start {}", manifest.name);
    let start = || -> anyhow::Result<Box<dyn Processor>> {
        Ok(match manifest.kind {
            ProcessorKind::Adapter => Box::new(adapter::Adapter::start(&manifest)?),
            ProcessorKind::Converter => Box::new(converter::Converter::new(&manifest)?),
            ProcessorKind::Validator => Box::new(validator::Validator::new(&manifest)?),
            ProcessorKind::Saved => Box::new(saved::Saved::new(&manifest)?),
        })
    };
    start().context(context)
}

/// A path that still holds in the folder where a processor's command runs.
fn absolute(file: &Path) -> Result<PathBuf, Failure> {
    std::path::absolute(file)
        .map_err(|error| Failure::CannotRun(format!("{}: {error}", file.display())))
}
