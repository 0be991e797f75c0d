//! Measures the files that a processor writes.

mod obj;
mod step;
mod stl;
mod surface;

use std::path::Path;

use schemars::JsonSchema;
use serde::Deserialize;
use step_ats_observation::{Finding, Observation};

const LARGEST_FILE: u64 = 256 << 20;

/// The finding for a written mesh that encloses no volume.
pub(crate) const OPEN_MESH: &str = "mesh.open";

/// The format of a written file. Lengths in STL and OBJ are taken as millimetres.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[schemars(rename = "Form")]
pub(super) enum OutputFormat {
    /// ISO 10303-21, which must obey the rules of its part.
    Step,
    /// STL, as text or binary.
    Stl,
    /// Wavefront OBJ.
    Obj,
}

impl OutputFormat {
    /// The form that a file's name promises.
    pub(super) fn of(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "stp" | "step" => Some(Self::Step),
            "stl" => Some(Self::Stl),
            "obj" => Some(Self::Obj),
            _ => None,
        }
    }

    pub(super) fn extension(self) -> &'static str {
        match self {
            Self::Step => "step",
            Self::Stl => "stl",
            Self::Obj => "obj",
        }
    }

    pub(super) fn is_mesh(self) -> bool {
        self != Self::Step
    }

    /// What a written file shows of the processor, which has accepted its input.
    /// An error says how the file is broken.
    pub(super) fn measure(self, path: &Path) -> Result<Observation, String> {
        let bytes = read(path)?;
        let (name, surface) = match self {
            Self::Step => return step::measure(bytes),
            Self::Stl => ("STL", stl::read(&bytes)),
            Self::Obj => ("OBJ", obj::read(&bytes)),
        };
        let surface = surface.map_err(|cause| format!("wrote a broken {name} file: {cause}"))?;
        let mut observation = Observation::of_shapes(surface.measure().into_iter().collect());
        if let Some(opening) = surface.opening() {
            let message =
                format!("open or partly flipped: its area vectors add up to {opening:.3e} mm²");
            observation
                .findings
                .push(Finding::error(OPEN_MESH, message));
        }
        Ok(observation)
    }
}

pub(super) fn read(path: &Path) -> Result<Vec<u8>, String> {
    let unreadable = |error| format!("wrote a file that cannot be read: {error}");
    let file = path.metadata().map_err(unreadable)?;
    if !file.is_file() {
        return Err("wrote something other than a file".to_owned());
    }
    if file.len() > LARGEST_FILE {
        let limit = LARGEST_FILE >> 20;
        return Err(format!(
            "flooded its output file with more than {limit} MiB"
        ));
    }
    std::fs::read(path).map_err(unreadable)
}

#[cfg(test)]
mod tests;
