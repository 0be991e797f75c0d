//! What the bundled processors get right and wrong.

use std::process::Command;

use step_ats::Verdict::{Fail, Pass};

use crate::Test;
use crate::run::{assert_all, assert_volumes, cases, cases_of, step_ats};

pub const TESTS: &[Test] = &[
    ("occt", "annex", || annex("occt", INVERSELY_SCALED)),
    ("occt", "controls", || controls("occt")),
    ("occt", "healing_breaks_the_flags", healing_breaks_the_flags),
    ("occt-7.6", "annex", || annex("occt-7.6", UNSCALED)),
    ("occt-7.6", "controls", || controls("occt-7.6")),
    ("occt-7.6", "curves", curves),
    ("gmsh", "controls", || controls("gmsh")),
    ("occt-import-js", "controls", || controls("occt-import-js")),
    ("occt-7.6-writer", "omits_outer_bounds", omits_outer_bounds),
    ("cadmpeg", "checks_syntax_alone", checks_syntax_alone),
];

const TETRAHEDRON: f64 = 1e6 / 6.0;
const UNSCALED: f64 = 2.0 * TETRAHEDRON;
const INVERSELY_SCALED: f64 = TETRAHEDRON * (1.0 + 1.0 / (0.75 * 0.75 * 0.75));

/// The wrong volumes were also measured from files that were written by other means.
fn annex(processor: &str, fb5: f64) {
    assert_all(&cases(processor, "512/fb1 512/fb4"), Pass);
    let wrong = cases(processor, "512/fb2/one-void 512/fb3 512/fb5");
    assert_all(&wrong, Fail);
    assert_volumes(&wrong, &[TETRAHEDRON, 81_583.33, fb5]);
}

fn controls(processor: &str) {
    assert_all(
        &cases(processor, "--cases tests/bundled/controls 512"),
        Pass,
    );
}

fn healing_breaks_the_flags() {
    let flags = "512/fb3 512/flags/inner-false 512/purpose/fb12 512/purpose/fb14";
    assert_all(&cases("occt", flags), Fail);
    let mut unhealed: Command = step_ats();
    unhealed.env("STEP_ATS_OCCT_FIX", "FixShellMode=0");
    assert_all(&cases_of(unhealed, "occt", flags), Pass);
}

fn curves() {
    assert_all(
        &cases("occt-7.6", "501/curves/ellipse 501/curves/hyperbola"),
        Pass,
    );
}

fn omits_outer_bounds() {
    let written = cases("occt-7.6-writer", "512/purpose/fb05");
    assert_all(&written, Fail);
    assert_volumes(&written, &[40.0 * 25.0 * 15.0]);
    let errors = written[0].observation.as_ref().unwrap().errors();
    let rules: Vec<&str> = errors.map(|error| error.rule.as_str()).collect();
    assert_eq!(rules, ["512.WR4"; 6]);
}

fn checks_syntax_alone() {
    assert_all(
        &cases("cadmpeg", "512/fb2 21/malformed/missing-comma"),
        Pass,
    );
    assert_all(&cases("cadmpeg", "512/invalid/wr6"), Fail);
}
