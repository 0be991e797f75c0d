use super::*;

const ADAPTER: &str = "format: 1
name: my-importer
kind: adapter              # or converter, or validator
command: [python3, adapter.py]
claims: {parts: [512], checks_rules: false}
timeout: 10                # seconds for each file
";

/// The adapter's manifest, with these lines in place of those that have their keys.
fn with(lines: &str) -> Result<Manifest> {
    let key = |line: &'_ str| line.split(':').next().map(str::to_owned);
    let kept = |line: &&str| lines.lines().all(|new| key(new) != key(line));
    let text: Vec<&str> = ADAPTER.lines().filter(kept).chain(lines.lines()).collect();
    Manifest::parse(Path::new("p.yaml"), text.join("\n").as_bytes())
}

#[test]
fn an_adapter_builds_exact_shapes_from_ap242_by_default() {
    let manifest = with("").unwrap();
    let mut expected = Description::new("my-importer", "", &[512]);
    expected.kind = "adapter".to_owned();
    assert_eq!(manifest.description(), expected);
    assert_eq!((&*expected.schema, expected.tolerance), ("AP242", 1e-6));
    assert_eq!(manifest.timeout(), Duration::from_secs(10));
}

#[test]
fn the_kind_and_the_output_decide_how_it_is_judged() {
    let converter = "kind: converter\ncommand: [x, '{input}', '{output}']\noutput:";
    let mesh = with(&format!("{converter} stl")).unwrap().description();
    assert!(mesh.tessellated && !mesh.writes_step);
    assert_eq!((mesh.tolerance, mesh.precision), (1e-4, Some(1e-6)));
    let step = with(&format!("{converter} step")).unwrap().description();
    assert!(step.writes_step && !step.tessellated);
    assert_eq!((step.tolerance, step.precision), (1e-6, None));
    let validator = with("kind: validator\ncommand: [x, '{input}']\nclaims: {parts: [512]}");
    let claims = validator.unwrap().description().claims;
    assert!(claims.checks_rules && !claims.builds);
}

#[test]
fn any_tested_part_can_be_claimed_and_no_other() {
    for part in step_ats_entities::parts::Part::ALL {
        let manifest = with(&format!("claims: {{parts: [{part}]}}"));
        let claimed = manifest.ok().map(|it| it.description().claims.parts);
        assert_eq!(claimed, part.is_tested().then(|| vec![part.number()]));
    }
}

#[test]
fn a_manifest_claims_no_part_that_it_does_not_name() {
    let error = with("claims: {checks_rules: true}")
        .unwrap_err()
        .to_string();
    assert!(error.contains("missing field `parts`"), "{error}");
}

#[test]
fn unquoted_words_are_text() {
    let manifest =
        with("kind: validator\nversion: 2.0\ncommand: [true, -2, 0.5, {input}]").unwrap();
    let words: Vec<&str> = manifest.command.iter().map(|word| &*word.0).collect();
    assert_eq!(words, ["true", "-2", "0.5", "{input}"]);
    assert_eq!(manifest.description().version, "2.0");
}

#[test]
fn a_mistake_names_the_file_and_the_key() {
    for (lines, start) in [
        ("format: 2", "format: format 2 is newer"),
        ("name: ../up", "name: \"../up\" cannot name a folder"),
        ("name: a/b", "name: "),
        ("name: ''", "name: "),
        ("version: 2.10", "version: put it in quotes"),
        ("kind: plugin", "kind: unknown variant `plugin`"),
        ("timeuot: 3", "timeuot: unknown field"),
        ("timeout: 0", "timeout: expected more than 0"),
        ("timeout: 1e300", "timeout: expected more than 0"),
        (
            "tolerance: 0.01",
            "tolerance: expected more than 0 and at most 0.001",
        ),
        ("precision: 0.01", "precision: "),
        ("schema: AP209", "schema: unknown variant"),
        ("command: []", "command: expected a list"),
        ("command: python3 adapter.py", "command: invalid type"),
        (
            "command: [x, '{input}']",
            "command: this kind of processor gets no {input}",
        ),
        (
            "kind: validator",
            "command: one argument must hold \"{input}\"",
        ),
        (
            "kind: converter\ncommand: [x, '{input}']",
            "command: one argument must hold \"{output}\"",
        ),
        (
            "kind: converter\ncommand: [x, '{input}', '{output}']",
            "output: a converter must say",
        ),
        (
            "kind: validator\ncommand: [x, '{input}']\nrejects: [0]",
            "rejects: ",
        ),
        ("kind: saved", "command: it does not go with `kind: saved`"),
        ("output: stl", "output: it does not go with `kind: adapter`"),
        ("claims: {parts: []}", "claims.parts: expected some of"),
        (
            "claims: {parts: [515]}",
            "claims.parts: no cases for part 515",
        ),
        (
            "claims: {parts: [512], names_rules: true}",
            "claims.names_rules: it needs",
        ),
    ] {
        let error = with(lines).unwrap_err().to_string();
        assert!(
            error.starts_with(&format!("p.yaml: {start}")),
            "{lines}: {error}"
        );
    }
}
