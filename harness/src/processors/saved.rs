//! A folder of files that a person saved from a system, named as `step-ats export` named them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use step_ats_observation::Observation;
use step_ats_reports::Description;
use walkdir::WalkDir;

use super::manifest::{Claims, Manifest, ProcessorKind, safe_name};
use super::output::{self, OutputFormat};
use super::{Failure, Processor, Subject, claims};

pub(super) struct Saved {
    manifest: Manifest,
    /// For each case id, its files in the order of their forms.
    files: BTreeMap<String, Vec<(OutputFormat, PathBuf)>>,
}

/// The manifest of a bare folder, which makes the default claims.
pub(super) fn manifest_for(folder: &Path) -> Result<Manifest> {
    let home =
        (folder.canonicalize()).with_context(|| format!("cannot read {}", folder.display()))?;
    let name = home.file_name().and_then(|name| name.to_str());
    let name = name.filter(|name| safe_name(name).is_ok());
    Ok(Manifest {
        name: name.unwrap_or("saved").to_owned(),
        kind: ProcessorKind::Saved,
        claims: Claims {
            parts: claims::by_default(),
            ..Claims::default()
        },
        home,
        ..Manifest::default()
    })
}

impl Saved {
    pub(super) fn new(manifest: &Manifest) -> Result<Self> {
        let folder = (manifest.home).join(manifest.folder.as_deref().unwrap_or(Path::new("")));
        let mut files: BTreeMap<String, Vec<_>> = BTreeMap::new();
        for entry in WalkDir::new(&folder).follow_links(true) {
            let path = entry
                .with_context(|| format!("cannot read the folder {}", folder.display()))?
                .into_path();
            let wanted = |form: &OutputFormat| manifest.output.is_none_or(|output| output == *form);
            if let Some(form) = OutputFormat::of(&path).filter(wanted) {
                let id = path.strip_prefix(&folder)?.with_extension("");
                let id = id.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
                files.entry(id).or_default().push((form, path));
            }
        }
        files.values_mut().for_each(|saved| saved.sort());
        ensure!(
            !files.is_empty(),
            "{} holds no saved file to judge, such as 512/fb1/tetrahedron.stp",
            folder.display()
        );
        let manifest = manifest.clone();
        Ok(Self { manifest, files })
    }

    /// The first file saved for a case that is not merely a copy of the case's own.
    fn evidence(
        &self,
        Subject { id, file }: Subject<'_>,
    ) -> Result<&(OutputFormat, PathBuf), Failure> {
        let saved = (self.files.get(id))
            .ok_or_else(|| Failure::Unobserved(format!("no file was saved for {id}")))?;
        // Version control and editors change line ends without any system having seen the file.
        let without_line_ends = |path: &Path| {
            let mut bytes = output::read(path).ok()?;
            bytes.retain(|byte| !matches!(byte, b'\r' | b'\n'));
            Some(bytes)
        };
        let exported = without_line_ends(file);
        let differs = |(_, path): &&(OutputFormat, PathBuf)| without_line_ends(path) != exported;
        saved.iter().find(differs).ok_or_else(|| {
            Failure::Unobserved(
                "the file is the exported one, unchanged: no system has saved it".to_owned(),
            )
        })
    }

    fn describe_form(&self, form: Option<OutputFormat>) -> Description {
        let mut manifest = self.manifest.clone();
        manifest.output = form;
        manifest.description()
    }
}

impl Processor for Saved {
    fn observe(&self, _: &Path) -> Result<Observation, Failure> {
        let why = "saved files answer only the cases that they were saved for";
        Err(Failure::CannotRun(why.to_owned()))
    }

    fn observe_case(&self, subject: Subject<'_>) -> Result<Observation, Failure> {
        let (form, path) = self.evidence(subject)?;
        form.measure(path).map_err(|reason| Failure::Broke {
            reason,
            log: String::new(),
        })
    }

    fn reads_new_files(&self) -> bool {
        false
    }

    /// If there is a mesh among the files, the report states the looser tolerance.
    fn describe(&self) -> Description {
        self.describe_form(self.files.values().flatten().map(|(form, _)| *form).max())
    }

    fn describe_case(&self, subject: Subject<'_>) -> Option<Description> {
        let (form, _) = self.evidence(subject).ok()?;
        Some(self.describe_form(Some(*form)))
    }
}
