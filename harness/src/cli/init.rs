//! `step-ats init`.

use std::path::PathBuf;

use anyhow::{Context, Result, anyhow, ensure};
use step_ats_reports::write_file;

use super::{Status, print};
use crate::processors::{interrupt, manifest};

const MANIFEST: &str = include_str!("../../adapters/template/processor.yaml");
const ADAPTER: &str = include_str!("../../adapters/template/adapter.py");
const DEFAULT_NAME: &str = "my-importer";

/// Writes a manifest and a working adapter for a new processor.
#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The folder for the two files. It is made if need be, and no file in it is overwritten.
    #[arg(value_name = "DIR", default_value = ".")]
    folder: PathBuf,
    /// The processor's name [default: the name of DIR]
    #[arg(long)]
    name: Option<String>,
}

pub(super) fn run(Args { folder, name }: Args) -> Result<Status> {
    let of_folder = folder.file_name().and_then(|name| name.to_str());
    let of_folder = of_folder.filter(|name| manifest::safe_name(name).is_ok());
    let name = name.as_deref().or(of_folder).unwrap_or(DEFAULT_NAME);
    manifest::safe_name(name).map_err(|cause| anyhow!("--name: {cause}"))?;

    let (manifest, adapter) = (folder.join(manifest::FILE_NAME), folder.join("adapter.py"));
    for path in [&manifest, &adapter] {
        let free = path.symlink_metadata().is_err();
        ensure!(
            free,
            "{} exists already; nothing was written",
            path.display()
        );
    }
    interrupt::deferred(|| {
        write_file(&adapter, ADAPTER.as_bytes())?;
        write_file(&manifest, MANIFEST.replace("NAME", name).as_bytes())
    })
    .context("cannot write the processor's files")?;

    let (manifest, adapter) = (manifest.to_string_lossy(), adapter.display());
    let argument = crate::shell::quoted(&manifest);
    print(&format!(
        "wrote {manifest} and {adapter}\n\n\
         Call your processor from observe() in adapter.py. Until then each case is inconclusive.\n\
         Then run:\n\n    step-ats run --processor {argument}\n"
    ))?;
    Ok(Status::Success)
}
