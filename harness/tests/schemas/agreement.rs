//! The built-in rules against ISO's text, rule for rule.

use std::collections::BTreeSet;

use rayon::prelude::*;
use step_ats_cases::{Case, Schema as Protocol, Suite};
use step_ats_entities::parts::Part;
use step_ats_generators::{Family, Model};
use step_ats_part21::{Diagnostic, Document};

use crate::listings::{self, LONG_FORMS, Listing};
use crate::validity::errata;
use crate::{name, rows};

const MODELS: usize = 2000;
const COUNTERPARTS: &str = include_str!("counterparts.txt");

type Rules<'r> = BTreeSet<&'r str>;

/// The top-level entities, and how the ids of their built-in rules start.
const PARTS: [(&str, &str); 9] = [
    ("edge_based_wireframe_shape_representation", "501"),
    ("shell_based_wireframe_shape_representation", "502"),
    ("geometrically_bounded_2d_wireframe_representation", "503"),
    ("advanced_face", "511"),
    ("faceted_brep_shape_representation", "512"),
    ("elementary_brep_shape_representation", "513"),
    ("advanced_brep_shape_representation", "514"),
    ("mechanical_design_shaded_presentation_area", "518.area"),
    (
        "mechanical_design_shaded_presentation_representation",
        "518.representation",
    ),
];

/// Their formal text contradicts their prose, which the built-in rules follow.
const ERRATA_OF_518: [&str; 4] = [
    "518.area.WR2",
    "518.area.WR3",
    "518.area.WR4",
    "518.area.WR5",
];

fn listings() -> Vec<Listing> {
    let mut texts = vec![("parts", Protocol::Ap242, listings::parts_within_ap242())];
    texts.extend(LONG_FORMS.map(|(name, protocol)| (name, protocol, listings::text(name))));
    texts
        .into_iter()
        .map(|(name, protocol, text)| {
            Listing::load(name, protocol, &with_styles_mended(with_voids_mended(text)))
        })
        .collect()
}

/// The faces that a void derives are oriented_faces, so the rules on faces as printed refuse every
/// void. They are made to look at the faces that the file gives, so that they can still be compared.
pub fn with_voids_mended(mut text: String) -> String {
    let given = "NVL(csh.closed_shell_element, csh)";
    for (kind, first_sound_rule) in [
        ("faceted", "WR4"),
        ("elementary", "WR5"),
        ("advanced", "WR4"),
    ] {
        let name = format!("{kind}_brep_shape_representation");
        if !text.contains(&format!("ENTITY {name}")) {
            continue;
        }
        let range = listings::declaration(&text, "ENTITY", &name);
        let length = text[range.clone()].to_uppercase().find(first_sound_rule);
        let range = range.start..range.start + length.unwrap();
        let rules = (text[range.clone()].replace("csh.", &format!("{given}.")))
            .replace("csh\\", &format!("{given}\\"));
        text.replace_range(range, &rules);
    }
    text
}

/// A styled_item has one style, or only styles by context. Printed with XOR, that refuses a single
/// style by context, which generated models have.
fn with_styles_mended(mut text: String) -> String {
    if text.contains("ENTITY styled_item") {
        let range = listings::declaration(&text, "ENTITY", "styled_item");
        let entity = text[range.clone()].replace("XOR", "OR");
        text.replace_range(range, &entity);
    }
    text
}

pub fn on_cases() -> Vec<String> {
    for root in Part::tested().flat_map(|part| part.facts().roots) {
        let is_listed = PARTS.iter().any(|(entity, _)| *entity == root.name());
        assert!(
            is_listed,
            "PARTS lacks {}, so its rules are not compared",
            root.name()
        );
    }
    let (suite, listings) = (Suite::built_in().unwrap(), listings());
    let compare = |case| {
        listings
            .iter()
            .flat_map(move |listing| disagreements(case, case.id(), listing))
    };
    suite.cases().par_iter().flat_map_iter(compare).collect()
}

/// Half of the models are valid. Each is compared with one listing, and these take turns.
pub fn on_generated_models() -> Vec<String> {
    let listings = listings();
    let (valid, invalid): (Vec<_>, Vec<_>) = Family::all()
        .into_iter()
        .partition(|family| family.rule().is_none());
    let compare = |seed: usize| {
        let families = if seed.is_multiple_of(2) {
            &valid
        } else {
            &invalid
        };
        let (round, family) = (
            seed / 2 / families.len(),
            families[seed / 2 % families.len()],
        );
        let case = Model::new(family, seed as u64).case().unwrap();
        let carrying: Vec<_> = listings
            .iter()
            .filter(|listing| listing.carries(&case.needs()))
            .collect();
        disagreements(
            &case,
            &format!(
                "{}/{}/seed={seed}",
                family.part(),
                family.rule().unwrap_or("valid")
            ),
            carrying[round % carrying.len()],
        )
    };
    (0..MODELS).into_par_iter().flat_map_iter(compare).collect()
}

fn disagreements(case: &Case, label: &str, listing: &Listing) -> Vec<String> {
    if !listing.carries(&case.needs()) {
        return Vec::new();
    }
    // Rules are about instances, so text that does not define them all is left out.
    let document = Document::parse(case.file(listing.protocol).unwrap()).ok();
    let Some(document) =
        document.filter(|document| !document.diagnostics().iter().any(Diagnostic::is_error))
    else {
        return Vec::new();
    };
    let built_in = step_ats_reference::check(&document, &Default::default());
    let ours: Rules = built_in
        .findings
        .iter()
        .map(|finding| finding.rule.as_str())
        .collect();
    let report = listing.check(&document);
    let theirs: Rules = report.findings.iter().map(name).collect();

    // This long form requires all three parts of a curve_style. It refuses one that lacks any
    // before the rules of part 518 can, which are then UNKNOWN.
    if listing.name == "ap203e2"
        && theirs
            .iter()
            .any(|rule| rule.starts_with("curve_style.curve_"))
        && !ours.is_empty()
    {
        return Vec::new();
    }
    let mut faults = on_the_parts(&ours, &theirs, listing);
    if listing.schema.name().starts_with("AP242") {
        faults.extend(on_counterparts(&ours, &theirs));
    }
    if ours.is_empty() {
        let excused = errata(listing.name);
        let missed = theirs.iter().filter(|rule| !excused.contains(*rule));
        faults.extend(
            missed.map(|rule| format!("{rule} is broken, but the built-in rules find nothing")),
        );
    }
    // ISO's recursive functions never end on a cycle.
    if !ours
        .iter()
        .any(|rule| rule.starts_with("structure.cyclic-") || *rule == "44.cyclic-assembly")
    {
        faults.extend(
            report
                .not_evaluated
                .iter()
                .map(|finding| format!("{}: {}", finding.rule, finding.message)),
        );
    }
    faults
        .iter()
        .map(|fault| format!("{label} in {}: {fault}", listing.name))
        .collect()
}

fn on_the_parts(ours: &Rules, theirs: &Rules, listing: &Listing) -> Vec<String> {
    let is_compared = |id: &String| id.contains(".WR") && !ERRATA_OF_518.contains(&id.as_str());
    let ours: BTreeSet<_> = ours
        .iter()
        .map(|&rule| rule.to_owned())
        .filter(is_compared)
        .collect();
    let theirs: BTreeSet<_> = theirs
        .iter()
        .filter_map(|rule| built_in_id(rule, listing))
        .filter(is_compared)
        .collect();
    ours.symmetric_difference(&theirs)
        .map(|rule| one_sided(rule, ours.contains(rule)))
        .collect()
}

fn on_counterparts(ours: &Rules, theirs: &Rules) -> Vec<String> {
    let compare = |row: Vec<&str>| {
        let (by_us, by_them) = (
            row[0].split(' ').any(|rule| ours.contains(rule)),
            row[1].split(' ').any(|rule| theirs.contains(rule)),
        );
        let covers_more = row.len() > 2;
        (by_us != by_them && !(by_us && covers_more)).then(|| one_sided(row[0], by_us))
    };
    rows(COUNTERPARTS).filter_map(compare).collect()
}

fn one_sided(rule: &str, is_ours: bool) -> String {
    format!(
        "only {} finds {rule} broken",
        if is_ours {
            "the built-in checker"
        } else {
            "ISO's text"
        }
    )
}

/// The id that the built-in checker gives to a rule of a top-level entity.
pub fn built_in_id(rule: &str, listing: &Listing) -> Option<String> {
    let (entity, label) = rule.split_once('.')?;
    let (_, part) = PARTS.iter().find(|(name, _)| *name == entity)?;
    if (listing.name, *part) != ("ap242", "518.representation") {
        return Some(format!("{part}.{label}"));
    }
    // AP242 has made the first rule a type of `items`, and moved the others up.
    let number = if label == "items" {
        0
    } else {
        label.strip_prefix("WR")?.parse().ok()?
    };
    Some(format!("{part}.WR{}", number + 1))
}
