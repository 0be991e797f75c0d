//! `step-ats check`.

use std::io::{BufWriter, ErrorKind, Write};
use std::path::PathBuf;

use anyhow::Result;
use step_ats_reference::Options;
use step_ats_reports::printable;

use super::{Status, print};
use crate::check::sources::{EXTENSIONS, Source};
use crate::check::{self, Checked, Settings, Verdict, json, text};

/// Checks and measures STEP files.
#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// A STEP file, which may be packed; a folder to search for them; or `-` for standard input.
    #[arg(required = true, value_name = "FILE", value_hint = clap::ValueHint::AnyPath)]
    files: Vec<PathBuf>,
    /// How to report.
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// Also checks every rule of this EXPRESS long-form schema.
    #[arg(long, value_name = "FILE.exp")]
    schema: Option<PathBuf>,
    /// Leaves out a rule of the schema, by the id that a finding shows. May be repeated.
    #[arg(long, value_name = "RULE", requires = "schema", value_delimiter = ',')]
    waive: Vec<String>,
    /// Makes every warning an error.
    #[arg(long)]
    strict: bool,
    /// The widest gap in a curved solid that is a warning and no error.
    #[arg(long, value_name = "MM", default_value_t = Options::default().max_gap, value_parser = millimetres, allow_negative_numbers = true)]
    max_gap: f64,
    /// Also lists each face of each solid, with its area, centroid and bounds.
    #[arg(long)]
    faces: bool,
}

fn millimetres(text: &str) -> Result<f64, &'static str> {
    let length = text
        .parse()
        .ok()
        .filter(|it: &f64| it.is_finite() && *it >= 0.0);
    length.ok_or("expected a length in millimetres, 0 or more, such as 0.05")
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// For reading, with source excerpts. Many findings of one rule are summed up.
    Text,
    /// One line for each file, with every finding.
    Json,
}

pub(super) fn run(args: Args) -> Result<Status> {
    let schema = args
        .schema
        .as_deref()
        .map(check::express::load)
        .transpose()?;
    let express = schema
        .as_ref()
        .map(|schema| check::express::Express::new(schema, &args.waive));
    let settings = Settings {
        strict: args.strict,
        max_gap: args.max_gap,
        faces: args.faces,
        express: express.transpose()?,
    };

    let (mut verdicts, mut has_empty_folder) = (Vec::new(), false);
    for path in &args.files {
        let sources = Source::all_at(path);
        if sources.is_empty() {
            has_empty_folder = true;
            let folder = path.to_string_lossy();
            let (folder, endings) = (printable(&folder), EXTENSIONS.join(", "));
            _ = writeln!(
                anstream::stderr(),
                "{folder}: no STEP file ({endings}) is in this folder"
            );
        }
        for source in sources {
            // Inside the pool, this thread does not compete with the workers for a core.
            let checked = rayon::scope(|_| check::source(source, &settings));
            match args.format {
                Format::Text if verdicts.is_empty() => print(&text::render(&checked))?,
                Format::Text => print(&format!("\n{}", text::render(&checked)))?,
                Format::Json => print_json(&checked)?,
            }
            verdicts.push(checked.verdict);
        }
    }
    if args.format == Format::Text && verdicts.len() > 1 {
        print(&format!("\n{}", text::summary(&verdicts)))?;
    }
    Ok(match verdicts.into_iter().max() {
        Some(Verdict::Unreadable) => Status::CouldNotRun,
        Some(Verdict::Violates) => Status::Failure,
        Some(Verdict::Conforms) if !has_empty_folder => Status::Success,
        _ => Status::NothingChecked,
    })
}

/// A line may be hundreds of megabytes long, so it is not built in memory.
fn print_json(checked: &Checked) -> Result<()> {
    let mut out = BufWriter::with_capacity(1 << 16, std::io::stdout().lock());
    match json::write(checked, &mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}
