//! `step-ats explore`. The test on Open CASCADE runs if `STEP_ATS_PROCESSORS` lists `occt`.

use std::fs;
use std::path::Path;
use std::process::Command;

use libtest_mimic::{Arguments, Trial};
use step_ats::Suite;

/// It is given an empty folder.
type Test = fn(&Path);

fn main() {
    let listed = std::env::var("STEP_ATS_PROCESSORS").unwrap_or_default();
    let has_occt = listed.split(',').any(|name| name.trim() == "occt");
    let tests: [(&str, Test, bool); 7] = [
        (
            "the_reference_processor_agrees_with_valid_models",
            valid_models,
            true,
        ),
        (
            "the_reference_processor_agrees_with_each_invalid_family",
            invalid_models,
            true,
        ),
        (
            "a_failure_is_the_same_for_any_jobs_and_replays",
            failure,
            cfg!(unix),
        ),
        (
            "the_time_budget_ends_a_run_and_the_seed_is_printed",
            time_budget,
            true,
        ),
        (
            "nothing_to_check_is_not_success",
            nothing_to_check,
            cfg!(unix),
        ),
        ("bad_arguments_are_refused", bad_arguments, true),
        (
            "open_cascade_shows_its_void_and_orientation_faults",
            open_cascade,
            has_occt,
        ),
    ];
    let trials = tests.map(|(name, test, can_run)| {
        let run = move || {
            test(tempfile::tempdir()?.path());
            Ok(())
        };
        Trial::test(name, run).with_ignored_flag(!can_run)
    });
    libtest_mimic::run(&Arguments::from_args(), trials.into()).exit();
}

/// What the command printed: to standard error if it could not run, and else to standard output.
#[track_caller]
fn step_ats(folder: &Path, arguments: &str, status: i32) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_step-ats"));
    let output = command
        .args(arguments.split_whitespace())
        .current_dir(folder)
        .output()
        .unwrap();
    let [stdout, stderr] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert_eq!(output.status.code(), Some(status), "{stdout}{stderr}");
    assert!(status == 2 || stderr.is_empty(), "{stderr}");
    if status == 2 { stderr } else { stdout }
}

/// A validator that rejects a file with this text in it.
fn write_validator(folder: &Path, claims: &str, disliked: &str) {
    let command = format!("[sh, -c, '! grep -q {disliked} \"$0\"', '{{input}}']");
    let manifest =
        format!("format: 1\nname: picky\nkind: validator\nclaims: {claims}\ncommand: {command}\n");
    fs::write(folder.join("picky.yaml"), manifest).unwrap();
}

fn valid_models(folder: &Path) {
    let printed = step_ats(folder, "explore --seed 1 --count 75 --only valid", 0);
    assert!(
        printed.ends_with("75 models: 75 pass; no failure; seed 1\n"),
        "{printed}"
    );
}

fn invalid_models(folder: &Path) {
    let count = step_ats_generators::Family::all()
        .iter()
        .filter_map(|family| family.rule())
        .count();
    let printed = step_ats(
        folder,
        &format!("explore --seed 1 --count {count} --only invalid"),
        0,
    );
    assert!(
        printed.contains(&format!("{count} models: {count} pass;")),
        "{printed}"
    );
}

fn failure(folder: &Path) {
    write_validator(folder, "{parts: [512]}", "BREP_WITH_VOIDS");
    let case = folder.join("out/picky/explore/3/512-rejects-void.yaml");
    let explore = |jobs: u32| {
        let arguments = format!(
            "explore --processor picky.yaml --seed 3 --count 6 --only valid --out out --jobs {jobs}"
        );
        (step_ats(folder, &arguments, 1), fs::read(&case).unwrap())
    };
    let first = explore(1);
    assert_eq!(first, explore(3));
    assert!(
        first.0.contains("rejects a valid 512 model with void\n"),
        "{}",
        first.0
    );
    assert!(first.0.contains("1 kind of failure; seed 3"), "{}", first.0);

    let replay = first.0.split_once("replay: step-ats ").unwrap().1;
    assert!(step_ats(folder, replay, 1).contains("512-rejects-void"));
    step_ats(folder, "run --cases out", 0);
    let checked = step_ats(
        folder,
        "check out/picky/explore/3/512-rejects-void.stp --format json",
        0,
    );
    assert!(checked.contains(r#""faces":8"#), "{checked}");
}

/// Without the budget this run has no end.
fn time_budget(folder: &Path) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_step-ats"));
    let output = command
        .args(["explore", "--time", "0.2"])
        .current_dir(folder)
        .output()
        .unwrap();
    let printed = String::from_utf8(output.stdout).unwrap();
    let seed = printed.trim_end().rsplit_once("; seed ").unwrap().1;
    assert!(
        printed.contains(" in the time given") && seed.parse::<u64>().is_ok(),
        "{printed}"
    );
}

fn nothing_to_check(folder: &Path) {
    write_validator(folder, "{parts: [512]}", "NOTHING");
    let printed = step_ats(folder, "explore --processor picky.yaml --part 501,503", 3);
    assert!(
        printed.contains("part 503 is not claimed") && printed.contains("nothing was checked"),
        "{printed}"
    );
}

fn bad_arguments(folder: &Path) {
    fs::write(folder.join("file"), "").unwrap();
    let refusals = [
        ("--count 0", "--count"),
        (
            "--part 514",
            "expected one of [44, 501, 502, 503, 512, 518]",
        ),
        ("--time soon", "such as 90"),
        ("--processor nobody", "unknown processor"),
        ("--out file", "cannot make"),
    ];
    for (arguments, cause) in refusals {
        let printed = step_ats(folder, &format!("explore {arguments}"), 2);
        assert!(printed.contains(cause), "{printed}");
    }
}

fn open_cascade(folder: &Path) {
    step_ats(
        folder,
        "explore --processor occt --seed 1 --count 24 --part 512 --only valid --out out",
        1,
    );
    let found = Suite::load(folder.join("out")).unwrap();
    for name in ["/512-misreads-void", "/512-misreads-reversed-outer-bound"] {
        let case = found.cases().iter().find(|case| case.id().ends_with(name));
        let faces = case.expect(name).criteria()[0].expected.faces.unwrap();
        assert!(faces <= 12, "{name} has {faces} faces");
    }
}
