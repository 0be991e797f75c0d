//! `step-ats run`.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use anyhow::Result;
use indicatif::{ProgressBar, ProgressFinish};
use step_ats_cases::{Case, Suite};

use super::publish::{self, Publisher};
use super::{Status, start};
use crate::campaign;
use crate::selection::Selection;
use crate::shell::quoted;

/// Runs the suite on one or more processors.
#[derive(Debug, clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    selection: Selection,
    /// A bundled processor, a manifest, or a folder of saved files. Give several to compare them.
    #[arg(
        long = "processor",
        value_name = "NAME-OR-FILE",
        default_value = "reference"
    )]
    processors: Vec<String>,
    /// Where to write DIR/NAME/results.json and the other reports.
    #[arg(long, value_name = "DIR", default_value = "step-ats-out")]
    out: PathBuf,
    /// How many cases to run at once. The default is the number of cores.
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Runs only every Nth case, from the Ith. `report` merges the results.
    #[arg(long, value_name = "I/N", value_parser = shard)]
    shard: Option<[usize; 2]>,
    #[command(flatten)]
    publish: publish::Args,
}

pub(super) fn run(args: Args) -> Result<Status> {
    let Args {
        selection,
        processors: names,
        out,
        jobs,
        shard,
        publish,
    } = args;
    let suite = selection.suite()?;
    let [first, step] = shard.unwrap_or([1, 1]);
    let cases: Vec<&Case> = selection
        .choose(&suite)?
        .into_iter()
        .skip(first - 1)
        .step_by(step)
        .collect();
    let publisher = Publisher::new(publish)?;
    let opened = start::processors(&names)?;
    let (runners, pool) = (start::runners(&opened, &out)?, start::pool(jobs)?);

    let mut runs = Vec::new();
    for (name, runner) in names.iter().zip(&runners) {
        let progress = ProgressBar::new(cases.len() as u64).with_finish(ProgressFinish::AndClear);
        let mut results = pool.install(|| campaign::results(runner, &suite, &cases, &progress))?;
        results.suite.filters.clone_from(&selection.filters);
        results.suite.shard = shard;
        for result in &mut results.cases {
            result.reproduce = command(&result.id, name, &selection);
        }
        let files = runner.description().folder(&out).join("files");
        campaign::keep_files(&mut results, &cases, runner.schema(), &files)?;
        runs.push(results);
    }
    // A baseline's entries for the built-in cases are not stale in a run of other cases.
    let built_in = (!suite.is_built_in()).then(Suite::built_in).transpose()?;
    let known = built_in.iter().chain([&suite]).flat_map(Suite::cases);
    let ids: Vec<&str> = known.map(Case::id).collect();
    publisher.publish(&runs, &ids, &out)
}

fn shard(text: &str) -> Result<[usize; 2], String> {
    let numbers = text
        .split_once('/')
        .and_then(|(index, count)| Some([index.parse().ok()?, count.parse().ok()?]));
    let numbers = numbers.filter(|&[index, count]| (1..=count).contains(&index));
    numbers.ok_or_else(|| "expected I/N with I from 1 to N, such as 2/4".to_owned())
}

/// The command that runs one case again.
fn command(id: &str, processor: &str, selection: &Selection) -> String {
    let mut command = format!("step-ats run {id} --processor {}", quoted(processor));
    if let Some(cases) = &selection.cases {
        command.extend([" --cases ", &quoted(&cases.to_string_lossy())]);
    }
    command
}
