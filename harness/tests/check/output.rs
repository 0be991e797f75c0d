//! What is printed.

use serde_json::json;

use crate::{command, file, finish, json, run, surface_model, tetrahedron};

#[test]
fn a_valid_shape_conforms_and_is_measured() {
    let (status, report) = json(&[], &tetrahedron());
    assert_eq!(
        (status, &report["verdict"], &report["format"]),
        (0, &json!("conforms"), &json!(1))
    );
    assert_eq!(report["findings"], json!([]));
    assert_eq!(report["instances"], tetrahedron().matches("\n#").count());
    assert!((report["shapes"][0]["volume"].as_f64().unwrap() - 2500.0).abs() < 1e-9);

    let text = run(&["-"], &tetrahedron()).out;
    for row in [
        "1 solid, 1 shell, 4 faces",
        "2500 mm³",
        "(20, 16.25, 13.75)",
        "(10, 10, 10) to (50, 35, 25)",
    ] {
        assert!(text.contains(row), "{text}");
    }
}

#[test]
fn each_fault_is_shown_in_its_line() {
    let run = run(&["-"], &file("#1=A(1,,2);\n\t#2=B(/*\u{7}*/#7);"));
    let expected = r"error[syntax.unexpected-token]: expected a value, found `,`
 --> <stdin>:2:8 in #1
2 | #1=A(1,,2);
  |        ^

error[structure.dangling-reference]: #2 refers to #7, which is not in the file
 --> <stdin>:3:12 in #2
3 |  #2=B(/*\u{7}*/#7);
  |                ^
";
    assert!(run.out.starts_with(expected), "{}", run.out);
    assert!(
        run.out
            .ends_with("<stdin>: violates: 2 instances, 2 errors, 0 warnings\n")
    );
    assert_eq!(run.status, 1);
}

#[test]
fn many_of_one_kind_are_summed_up_in_text_and_whole_in_json() {
    let text = file(&String::from_iter(
        (1..=3000).map(|id| format!("#{id}=A(1E0);\n")),
    ));
    let out = run(&["-"], &text).out;
    assert!(
        out.lines().count() < 70 && out.contains("2990 more like this, 3000 in all"),
        "{out}"
    );
    assert_eq!(
        json(&[], &text).1["findings"].as_array().unwrap().len(),
        3000
    );
}

#[test]
fn strict_makes_warnings_errors() {
    let text = tetrahedron().replace("(50.,", "(5E1,");
    for (args, status, severity) in [(&[][..], 0, "warning"), (&["--strict"], 1, "error")] {
        let (found, report) = json(args, &text);
        assert_eq!(
            (found, &report["findings"][0]["severity"]),
            (status, &json!(severity))
        );
    }
}

#[test]
fn a_shape_of_another_part_is_unchecked_and_named() {
    let text = surface_model();
    let (status, report) = json(&[], &text);
    assert_eq!((status, &report["verdict"]), (3, &json!("unchecked")));
    let message = report["message"].as_str().unwrap();
    assert!(message.contains("shell_based_surface_model") && !message.contains("--schema"));
    let held = "1 manifold_surface_shape_representation (part 509)";
    assert!(run(&["-"], &text).out.contains(held));
}

#[test]
fn text_from_a_file_cannot_steer_the_terminal() {
    let name = "REPRESENTATION('\x1b[2J\u{9b}\u{202e}\\X\\0A',";
    let text = tetrahedron().replacen("SHAPE_REPRESENTATION('',", &format!("SHAPE_{name}"), 1);
    for format in ["text", "json"] {
        let out = finish(
            command(&["-", "--format", format]).env("CLICOLOR_FORCE", "1"),
            &text,
        )
        .out;
        assert!(out.contains("[2J") && !out.contains("\x1b[2J"), "{out}");
        assert!(!out.contains(['\u{9b}', '\u{202e}']), "{out}");
    }
    assert_eq!(
        json(&[], &text).1["shapes"][0]["name"],
        "\x1b[2J\u{9b}\u{202e}\n"
    );
}

#[test]
fn colours_obey_the_environment() {
    let mut command = command(&["-"]);
    assert!(!finish(&mut command, "").out.contains('\x1b'));
    assert!(
        finish(command.env("CLICOLOR_FORCE", "1"), "")
            .out
            .contains('\x1b')
    );
    assert!(
        !finish(command.env("NO_COLOR", "1"), "")
            .out
            .contains('\x1b')
    );
}

#[test]
fn a_closed_pipe_leaves_the_exit_status_alone() {
    for format in ["text", "json"] {
        let (_, writer) = std::io::pipe().unwrap();
        let run = finish(
            command(&["-", "--format", format]).stdout(writer),
            &file("#1=A(;"),
        );
        assert_eq!((run.status, run.errors.as_str()), (1, ""));
    }
}
