//! `step-ats explore`.

use std::hash::{BuildHasher, RandomState};
use std::num::{NonZeroU64, NonZeroUsize};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use step_ats_generators::Family;
use step_ats_reports::printable;

use super::{Status, print, start};
use crate::explore::{Folder, Only, Plan, Search, report};
use crate::runner::Runner;

const DEFAULT_COUNT: u64 = 1000;

/// Runs generated models, and shrinks each kind of failure to a case.
#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// A bundled processor or a manifest. Give several to explore one after another.
    #[arg(
        long = "processor",
        value_name = "NAME-OR-FILE",
        default_value = "reference"
    )]
    processors: Vec<String>,
    /// Decides the models. The default is a new one each time, which is printed.
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// How many models to run. The default is 1000, or as many as --time allows.
    #[arg(long, value_name = "N")]
    count: Option<NonZeroU64>,
    /// The time for each processor, shrinking included, such as 90, 90s or 5m.
    #[arg(long, value_name = "DURATION", value_parser = duration)]
    time: Option<Duration>,
    /// Only these parts. The default is all that the processor claims.
    #[arg(long = "part", value_name = "PART", value_delimiter = ',', value_parser = part)]
    parts: Vec<u16>,
    /// Only valid models, or only those that break a rule.
    #[arg(long, value_name = "SORT")]
    only: Option<Only>,
    /// Where to write each failure's case and file: in DIR/NAME/explore/SEED.
    #[arg(long, value_name = "DIR", default_value = "step-ats-out")]
    out: PathBuf,
    /// How many models to run at once. The default is the number of cores.
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

pub(super) fn run(args: Args) -> Result<Status> {
    let opened = start::processors(&args.processors)?;
    let runners = start::runners(&opened, &args.out)?;
    for (processor, runner) in opened.iter().zip(&runners) {
        ensure!(
            processor.reads_new_files(),
            "{} is a folder of saved files, which cannot answer for new models",
            runner.description().name
        );
    }
    let seed = args
        .seed
        .unwrap_or_else(|| RandomState::new().hash_one(()) % 1_000_000_000);
    let pool = start::pool(args.jobs)?;
    let mut statuses = Vec::new();
    for (name, runner) in args.processors.iter().zip(&runners) {
        print(if statuses.is_empty() { "" } else { "\n" })?;
        statuses.push(pool.install(|| explore(&args, seed, name, runner))?);
    }
    let gravest = [Status::Failure, Status::NothingChecked]
        .into_iter()
        .find(|status| statuses.contains(status));
    Ok(gravest.unwrap_or(Status::Success))
}

fn explore(args: &Args, seed: u64, name: &str, runner: &Runner<'_>) -> Result<Status> {
    let (description, plan) = (
        runner.description(),
        Plan::new(runner, seed, &args.parts, args.only),
    );
    let parts: Vec<String> = plan.parts().iter().map(u16::to_string).collect();
    let processor = format!("{} {}", description.name, description.version);
    let listed = if parts.is_empty() {
        "none".to_owned()
    } else {
        parts.join(", ")
    };
    print(&format!(
        "{}: seed {seed}; parts: {listed}\n",
        printable(processor.trim_end())
    ))?;
    for reason in args.parts.iter().filter_map(|&part| runner.excludes(part)) {
        print(&format!("left out: {reason}\n"))?;
    }
    let count = match parts[..] {
        [] => Some(0),
        _ => args
            .count
            .map(u64::from)
            .or(args.time.is_none().then_some(DEFAULT_COUNT)),
    };
    let deadline = args.time.and_then(|time| Instant::now().checked_add(time));
    let mut search = Search::new(
        runner,
        &plan,
        Folder::new(&args.out, description, seed),
        deadline,
    );
    search.run(count.unwrap_or(u64::MAX), &progress_bar(count)?)?;
    print(&report(&search, name))?;
    Ok(match (search.has_failures(), search.has_checked()) {
        (true, _) => Status::Failure,
        (false, true) => Status::Success,
        (false, false) => Status::NothingChecked,
    })
}

/// It is drawn only if standard error is a terminal.
fn progress_bar(count: Option<u64>) -> Result<ProgressBar> {
    let (bar, template) = match count {
        Some(count) => (
            ProgressBar::new(count),
            "{bar:30} {pos}/{len} models, {elapsed} {wide_msg}",
        ),
        None => (
            ProgressBar::no_length(),
            "{spinner} {pos} models, {elapsed} {wide_msg}",
        ),
    };
    Ok(bar
        .with_style(ProgressStyle::with_template(template)?)
        .with_finish(ProgressFinish::AndClear))
}

fn duration(text: &str) -> Result<Duration, String> {
    let seconds = text
        .parse()
        .ok()
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    let duration = seconds.or_else(|| humantime::parse_duration(text).ok());
    duration
        .filter(|duration| !duration.is_zero())
        .ok_or_else(|| "expected a time above zero, such as 90, 90s or 5m".to_owned())
}

fn part(text: &str) -> Result<u16, String> {
    let mut parts: Vec<u16> = Family::all().iter().map(Family::part).collect();
    parts.dedup();
    text.parse()
        .ok()
        .filter(|part| parts.contains(part))
        .ok_or_else(|| format!("expected one of {parts:?}"))
}
