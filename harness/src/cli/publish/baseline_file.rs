//! A baseline on disk.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use step_ats_cases::yaml;
use step_ats_reports::{Baseline, write_file};

use super::comments;

const HEADER: &str = "\
# The cases that are known not to pass. `step-ats run --baseline FILE` fails on any change.
# Give an entry a `reason:`; `--bless` keeps it. `blessed:` records which cases are not new.
";

pub(super) struct BaselineFile {
    path: PathBuf,
    /// The file as it was read, if there was one.
    original: Option<(Baseline, String)>,
    pub(super) baseline: Baseline,
}

impl BaselineFile {
    /// With `may_be_new`, a missing or empty file is a baseline with no entries.
    pub(super) fn open(path: &Path, may_be_new: bool) -> Result<Self> {
        let shown = path.display();
        let original = match std::fs::read(path) {
            Ok(bytes) if may_be_new && bytes.trim_ascii().is_empty() => None,
            Ok(bytes) => {
                let baseline: Baseline = yaml::from_bytes(path, &bytes, Baseline::FORMAT)?;
                Some((baseline, yaml::decode(&bytes).unwrap_or_default().into()))
            }
            Err(error) if error.kind() == ErrorKind::NotFound && may_be_new => None,
            Err(error) if error.kind() == ErrorKind::NotFound => {
                bail!("there is no baseline at {shown}; add --bless to make it")
            }
            Err(error) => bail!("cannot read the baseline {shown}: {error}"),
        };
        let baseline = original.as_ref().map(|(baseline, _)| baseline.clone());
        Ok(Self {
            path: path.to_owned(),
            baseline: baseline.unwrap_or_default(),
            original,
        })
    }

    /// Writes the baseline if it changed, with the comments that the file had.
    pub(super) fn save(&self) -> Result<()> {
        let plain = yaml::to_string(&self.baseline)?;
        let text = match &self.original {
            Some((baseline, _)) if *baseline == self.baseline => return Ok(()),
            Some((_, text)) => comments::carry_over(text, &plain, |text| self.parse(text)),
            None => format!("{HEADER}{plain}"),
        };
        Ok(write_file(&self.path, text)?)
    }

    fn parse(&self, text: &str) -> Option<Baseline> {
        yaml::from_bytes(&self.path, text.as_bytes(), Baseline::FORMAT).ok()
    }
}
