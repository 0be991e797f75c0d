//! Runs the bundled processors that `STEP_ATS_PROCESSORS` names, which must be set up.
//!
//! Each fault of theirs in `docs/results.md` has a control here: nearly the same input, which the
//! same adapter gets right.

mod assemblies;
mod faults;
mod run;
mod template;

use libtest_mimic::{Arguments, Trial};

/// The processor that a test needs, its name, and the test.
type Test = (&'static str, &'static str, fn());

fn main() {
    let set_up = std::env::var("STEP_ATS_PROCESSORS").unwrap_or_default();
    let trials = [faults::TESTS, assemblies::TESTS, template::TESTS]
        .into_iter()
        .flatten();
    let trials = trials.map(|&(processor, name, test)| {
        let run = move || {
            test();
            Ok(())
        };
        let is_set_up = set_up.split(',').any(|name| name.trim() == processor);
        Trial::test(format!("{processor}::{name}"), run).with_ignored_flag(!is_set_up)
    });
    libtest_mimic::run(&Arguments::from_args(), trials.collect()).exit();
}
