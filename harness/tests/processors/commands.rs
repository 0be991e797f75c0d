//! Validators and converters: one command for each file.

use step_ats::Verdict::{self, Fail, Inconclusive, NotApplicable, Pass};

use crate::bench::{Bench, TETRAHEDRON_OBJ};

/// The verdicts on the invalid case and on a valid one.
fn verdicts(bench: &Bench) -> Vec<Verdict> {
    let ran = bench.run("512/invalid 512/valid/a");
    assert_ne!(ran.status, Some(2), "{ran:#?}");
    bench.verdicts()
}

fn validator(keys: &str, script: &str) -> Bench {
    let keys = format!("kind: validator\ncommand: [sh, mock.sh, '{{input}}']\n{keys}");
    Bench::with_mock(&keys, script)
}

fn converter(output: &str, script: &str) -> Bench {
    let command = "[sh, mock.sh, '{input}', '{output}']";
    let keys = format!("kind: converter\noutput: {output}\ncommand: {command}");
    let bench = Bench::with_mock(&keys, script);
    bench.write("mock/right.obj", TETRAHEDRON_OBJ);
    bench
}

#[test]
fn a_validator_accepts_with_0_and_rejects_with_1() {
    let right = validator("", r#"! grep -q 'FACE_BOUND *(' "$1""#);
    let [invalid, valid] = verdicts(&right)[..] else {
        panic!("two cases")
    };
    assert!(invalid == Pass && valid != Fail, "{invalid} {valid}");
    assert_eq!(verdicts(&validator("", "exit 0"))[0], Fail);
    assert_eq!(verdicts(&validator("", "exit 1")), [Inconclusive, Fail]);
}

#[test]
fn any_other_status_is_a_crash_unless_the_manifest_lists_it() {
    let bench = validator("", r#"echo "cannot cope with $1"; exit 2"#);
    assert_eq!(verdicts(&bench), [Fail, Fail]);
    let case = bench.results().cases.remove(0);
    assert!(case.reason.unwrap().contains("status 2"));
    assert_eq!(case.log.unwrap(), "cannot cope with {input}");
    assert_eq!(
        verdicts(&validator("rejects: [1, 2]", "exit 2")),
        [Inconclusive, Fail]
    );
}

#[test]
fn a_hang_or_a_flood_fails_even_an_invalid_case() {
    for (keys, script, reason) in [
        (
            "timeout: 0.2",
            "sleep 600 & echo $! >> pids; wait",
            "timed out",
        ),
        ("", "yes", "flooded its log"),
        ("", "yes >&2", "flooded its log"),
        ("", "kill -ABRT $$", "SIGABRT"),
    ] {
        let bench = validator(keys, script);
        assert_eq!(bench.run("512/invalid").status, Some(1), "{script}");
        assert!(
            bench
                .results()
                .cases
                .remove(0)
                .reason
                .unwrap()
                .contains(reason),
            "{script}"
        );
    }
}

#[test]
fn a_grandchild_that_outlives_the_command_does_not_hold_up_the_run() {
    let bench = validator("timeout: 600", "sleep 600 & echo $! >> pids; exit 1");
    assert_eq!(verdicts(&bench), [Inconclusive, Fail]);
}

#[test]
fn a_mesh_is_measured() {
    assert_eq!(
        verdicts(&converter("obj", r#"cp right.obj "$2""#)),
        [NotApplicable, Pass]
    );
    let taller = r#"sed 's/v 0 0 6/v 0 0 6.01/' right.obj > "$2""#;
    assert_eq!(verdicts(&converter("obj", taller)), [NotApplicable, Fail]);
}

#[test]
fn a_converter_may_refuse_an_invalid_file_but_not_crash_on_it() {
    assert_eq!(verdicts(&converter("obj", "exit 3")), [NotApplicable, Fail]);
    assert_eq!(verdicts(&converter("obj", "exit 0")), [NotApplicable, Fail]);
    assert_eq!(verdicts(&converter("obj", "exit 139")), [Fail, Fail]);
    assert_eq!(
        verdicts(&converter("stl", r#"echo rubbish > "$2""#)),
        [Fail, Fail]
    );
    assert_eq!(verdicts(&converter("stl", r#"mkfifo "$2""#)), [Fail, Fail]);
}

#[test]
fn written_step_must_obey_the_rules_and_keep_the_shape() {
    for (edit, verdict) in [
        ("", Pass),
        ("s/FACE_OUTER_BOUND/FACE_BOUND/", Fail),
        ("s/[.]MILLI[.]/.CENTI./", Fail),
        ("/POLY_LOOP/d", Fail),
        ("d", Fail),
        ("/^#/d", Fail),
        (
            "s/FACETED_BREP_SHAPE/ADVANCED_BREP_SHAPE/; s/FACETED_BREP(/MANIFOLD_SOLID_BREP(/",
            Fail,
        ),
        ("s/FACETED_BREP_SHAPE/CSG_SHAPE/", Inconclusive),
    ] {
        let bench = converter("step", &format!(r#"sed '{edit}' "$1" > "$2""#));
        assert_eq!(verdicts(&bench), [NotApplicable, verdict], "{edit}");
    }
}

#[test]
fn a_command_that_cannot_start_is_one_error() {
    for (program, cause) in [
        (
            "no-such-program",
            "`no-such-program` is neither on the PATH nor in",
        ),
        ("./missing", "missing does not exist"),
        ("./mock.sh", "mock.sh is not executable"),
    ] {
        let keys = format!("kind: validator\ncommand: [{program}, '{{input}}']");
        Bench::with_mock(&keys, "").run("").assert_refused(cause);
    }
}
