//! The command line: one module for each command.

mod check;
mod diff;
mod explain;
mod explore;
mod export;
mod init;
mod list;
mod publish;
mod report;
mod run;
mod schema;
mod selftest;
mod setup;
mod start;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use anyhow::Result;
use clap::{CommandFactory, Parser, Subcommand};

/// A conformance test harness for STEP (ISO 10303) processors.
#[derive(Debug, Parser)]
#[command(name = "step-ats", version, after_help = EXIT_STATUS)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const EXIT_STATUS: &str = "Exit status: 0 all well; 1 a failure, violation or regression; \
                           2 could not run or read; 3 nothing was checked.";

#[derive(Debug, Subcommand)]
enum Command {
    Run(run::Args),
    Check(check::Args),
    Export(export::Args),
    Explore(explore::Args),
    Selftest(selftest::Args),
    List(list::Args),
    Explain(explain::Args),
    Setup(setup::Args),
    Init(init::Args),
    Schema(schema::Args),
    Report(report::Args),
    Diff(diff::Args),
    /// Prints a completion script for a shell.
    Completions {
        shell: clap_complete::Shell,
    },
}

/// The exit status of a command.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Status {
    Success = 0,
    Failure = 1,
    CouldNotRun = 2,
    NothingChecked = 3,
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    crate::processors::interrupt::install();
    let status = dispatch(Cli::parse().command).unwrap_or_else(|error| {
        let message = format!("error: {error:#}");
        for line in message.lines() {
            let _ = writeln!(anstream::stderr(), "{}", step_ats_reports::printable(line));
        }
        Status::CouldNotRun
    });
    ExitCode::from(status as u8)
}

fn dispatch(command: Command) -> Result<Status> {
    match command {
        Command::Run(args) => run::run(args),
        Command::Check(args) => check::run(args),
        Command::Export(args) => export::run(args),
        Command::Explore(args) => explore::run(args),
        Command::Selftest(args) => selftest::run(args),
        Command::List(args) => list::run(args),
        Command::Explain(args) => explain::run(args),
        Command::Setup(args) => setup::run(args),
        Command::Init(args) => init::run(args),
        Command::Schema(args) => schema::run(args),
        Command::Report(args) => report::run(args),
        Command::Diff(args) => diff::run(args),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "step-ats", &mut script);
            print(&String::from_utf8_lossy(&script))?;
            Ok(Status::Success)
        }
    }
}

/// Prints to standard output, with colours only on a terminal that wants them.
/// A reader that has gone, as `head` does, is no error.
pub(crate) fn print(text: &str) -> Result<()> {
    match anstream::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}
