//! `step-ats check`, as a user runs it.

mod assemblies;
mod curved;
mod inputs;
mod output;
mod refusals;
mod schemas;

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value;
use step_ats_cases::{Schema, Suite};

struct Run {
    status: i32,
    out: String,
    errors: String,
}

impl Run {
    fn lines(&self) -> Vec<Value> {
        self.out
            .lines()
            .map(|line| serde_json::from_str(line).unwrap())
            .collect()
    }
}

fn command(args: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_step-ats"));
    command
        .arg("check")
        .args(args)
        .env_remove("CLICOLOR_FORCE")
        .env_remove("NO_COLOR");
    command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    command
}

fn finish(command: &mut Command, input: &str) -> Run {
    let mut child = command.spawn().unwrap();
    // A run that does not read its input may have ended already.
    _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run {
        status: output.status.code().unwrap(),
        out: text(output.stdout),
        errors: text(output.stderr),
    }
}

fn run(args: &[&str], input: &str) -> Run {
    finish(&mut command(args), input)
}

/// The exit status and the JSON for a text on standard input.
fn json(args: &[&str], input: &str) -> (i32, Value) {
    let run = run(&[args, &["-", "--format", "json"]].concat(), input);
    (run.status, run.lines().remove(0))
}

/// A valid tetrahedron with its right-angled corner at (10, 10, 10) and legs of 40, 25 and 15.
fn tetrahedron() -> String {
    let suite = Suite::load("../cases/suite/21/legal/plain.yaml").unwrap();
    String::from_utf8(suite.cases()[0].file(Schema::default()).unwrap()).unwrap()
}

/// The faces of that tetrahedron, as a surface model of part 509.
fn surface_model() -> String {
    let text = tetrahedron().replace("FACETED_BREP_SHAPE", "MANIFOLD_SURFACE_SHAPE");
    let (before, after) = text.split_once("FACETED_BREP('tetrahedron',").unwrap();
    format!(
        "{before}SHELL_BASED_SURFACE_MODEL('',({}",
        after.replacen(')', "))", 1)
    )
}

/// A file whose first instance is on line 2.
fn file(data: &str) -> String {
    format!(
        "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');\
         FILE_SCHEMA(('SHOP'));ENDSEC;DATA;\n{data}\nENDSEC;END-ISO-10303-21;\n"
    )
}
