//! What a user reads about the parts keeps up with the table of parts.

use step_ats_entities::parts::Part;

/// A text, and how its line that lists the parts starts.
const LISTS: [(&str, &str); 3] = [
    (
        include_str!("../../../docs/processors.md"),
        "| `claims.parts`",
    ),
    (
        include_str!("../../../docs/results.md"),
        "| processor | version",
    ),
    (
        include_str!("../../adapters/template/processor.yaml"),
        "  parts:",
    ),
];

fn claimable() -> impl Iterator<Item = String> {
    let parts = Part::tested().filter(|&part| part != Part::ExchangeStructure);
    parts.map(|part| part.to_string())
}

fn names(text: &str, part: &str) -> bool {
    text.split(|c: char| !c.is_ascii_digit())
        .any(|number| number == part)
}

#[test]
fn each_list_of_parts_is_whole() {
    for (text, start) in LISTS {
        let line = text.lines().find(|line| line.starts_with(start)).unwrap();
        for part in claimable() {
            assert!(names(line, &part), "{part} is not in: {line}");
        }
    }
}

#[test]
fn the_models_of_each_part_are_described() {
    let rows = include_str!("../../../docs/explore.md").lines();
    let cells: Vec<&str> = rows.filter_map(|row| row.split('|').nth(1)).collect();
    for part in claimable() {
        let is_own = |cell: &&str| cell.split(',').any(|word| word.trim() == part);
        assert!(cells.iter().any(is_own), "{part}");
    }
}
