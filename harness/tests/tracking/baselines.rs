use crate::Desk;

/// A baseline of format 1, as a person might write it. It must open in every later version.
const FORMAT_1: &str = include_str!("fixtures/baseline-1.yaml");

#[test]
fn a_run_is_blessed_and_then_held_to_it() {
    let desk = Desk::new();
    let run = "run 512/fb2/one-void --out out --baseline known.yaml";
    desk.expect(run, 2, "add --bless");
    desk.expect("run --bless", 2, "--baseline");
    desk.expect(&format!("{run} --bless"), 0, "Blessed 0 changes");
    desk.expect(run, 0, "No change from the baseline");

    desk.write("known.yaml", FORMAT_1);
    desk.expect(run, 1, "512/fb2/one-void  unexpected pass");
    assert_eq!(desk.read("known.yaml"), FORMAT_1);
    desk.expect(&format!("{run} --bless"), 0, "Voids are dropped");
    desk.expect(run, 0, "No change from the baseline");
    let text = desk.read("known.yaml");
    let (entries, _) = text.split_once("\nblessed:").unwrap();
    assert!(!entries.contains("one-void") && entries.contains("512/fb2/two-voids"));
}

#[test]
fn blessing_keeps_reasons_and_comments_in_any_encoding() {
    let windows = format!("\u{feff}{}", FORMAT_1.replace('\n', "\r\n"));
    let utf16 = Vec::from_iter(windows.encode_utf16().flat_map(u16::to_le_bytes));
    for bytes in [FORMAT_1.as_bytes(), windows.as_bytes(), &utf16] {
        let desk = Desk::new();
        desk.write("known.yaml", bytes);
        let verdicts = [
            ("501/any", "not-applicable"),
            ("512/fb1/known", "fail"),
            ("512/fb2/one-void", "fail"),
            ("512/fb2/two-voids", "inconclusive"),
            ("512/fb3/bare", "fail"),
            ("512/new", "fail"),
        ];
        desk.save("run.json", "reference 1", 1, &verdicts);
        let report = "report run.json --baseline known.yaml";
        desk.expect(report, 1, "2 changes from the baseline (2 known failures)");
        desk.expect(&format!("{report} --bless"), 0, "Blessed 2 changes");
        desk.expect(report, 0, "(4 known failures)");
        let text = desk.read("known.yaml");
        let (entries, _) = text.split_once("blessed:\n").unwrap();
        assert_eq!(entries, include_str!("fixtures/blessed.yaml"));
    }
}

#[test]
fn comments_at_the_record_stay_there() {
    let desk = Desk::new();
    let bless = "report run.json --baseline known.yaml --bless";
    desk.save("run.json", "a 1", 1, &[("512/a/x", "fail")]);
    desk.expect(bless, 0, "");
    let text = desk.read("known.yaml");
    let text = text.replace("\nblessed:", "\n# Above.\nblessed:");
    desk.write(
        "known.yaml",
        text.replace("512/a/: x", "512/a/: x # Inside."),
    );
    desk.save(
        "run.json",
        "a 1",
        1,
        &[("512/a/x", "pass"), ("512/a/y", "pass")],
    );
    desk.expect(bless, 0, "");
    let text = desk.read("known.yaml");
    assert!(text.contains("\n# Above.\n# Inside.\nblessed:\n"), "{text}");
    assert!(text.contains("512/a/: x y\n"), "{text}");
}

#[test]
fn a_bad_baseline_is_an_error_and_is_not_replaced() {
    for (text, cause) in [
        ("format: 3\n", "format 3 is newer"),
        ("processors: {}\n", "format"),
        ("format: 1\nprocessors: {a: {x/y: {reson: z}}}", "reson"),
        ("format: 1\nprocessors: {a: {x/y: {verdict: bad}}}", "x/y"),
        (
            "format: 1\nprocessors: {a: {x/y: {}, x/y: {}}}",
            "duplicate",
        ),
    ] {
        let desk = Desk::new();
        desk.write("known.yaml", text);
        desk.save("run.json", "a 1", 1, &[("x/y", "fail")]);
        let report = "report run.json --out out --baseline known.yaml --bless";
        let said = desk.expect(report, 2, cause);
        assert!(said.contains("known.yaml"));
        assert_eq!(desk.read("known.yaml"), text);
        assert!(!desk.path("out").exists());
    }
}
