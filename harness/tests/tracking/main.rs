//! Baselines, `diff` and `report`, through the command line.

mod baselines;
mod first_release;
mod saved;

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use serde_json::{Value, json};

/// An empty folder in which commands run.
struct Desk(tempfile::TempDir);

impl Desk {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.read(name)).unwrap()
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        step_ats_reports::write_file(self.path(name), contents).unwrap();
    }

    /// Saves a run of a processor, given as `NAME VERSION`, on a day of one month.
    fn save(&self, name: &str, processor: &str, day: u8, verdicts: &[(&str, &str)]) {
        let (processor, version) = processor.split_once(' ').unwrap();
        let case = |(id, verdict): &(_, _)| json!({"id": id, "verdict": verdict, "criteria": []});
        let results = json!({
            "format": 1,
            "processor": {"name": processor, "version": version},
            "date": format!("2026-01-{day:02}T00:00:00Z"),
            "purposes": [],
            "cases": Vec::from_iter(verdicts.iter().map(case)),
        });
        self.write(name, results.to_string());
    }

    /// Runs step-ats, and returns all that it printed.
    #[track_caller]
    fn expect(&self, arguments: &str, status: i32, piece: &str) -> String {
        let mut command = Command::new(env!("CARGO_BIN_EXE_step-ats"));
        command.args(arguments.split(' ')).env("NO_COLOR", "1");
        let output = command.current_dir(&self.0).output().unwrap();
        let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert_eq!(output.status.code(), Some(status), "{text}");
        assert!(text.contains(piece), "no {piece:?} in:\n{text}");
        text
    }
}
