//! Real exports against the long form that each names.

use std::collections::BTreeMap;

use rayon::prelude::*;
use step_ats_part21::Document;

use crate::listings::Listing;
use crate::{read, read_text, rows};

const TRACED: &str = include_str!("corpus.txt");
const FILES: usize = 42;

/// How the names of schemas start, and the long form for each.
const NAMES: [(&str, &str); 6] = [
    ("CONFIG_CONTROL_DESIGN", "ap203"),
    ("CONFIGURATION_CONTROL_3D_DESIGN_ED2", "ap203e2"),
    ("AP203", "ap203e2"),
    ("AUTOMOTIVE_DESIGN", "ap214e3"),
    ("AP214", "ap214e3"),
    ("AP242", "ap242"),
];

/// The paths of the files that a folder's manifest lists.
pub fn files_in(folder: &str) -> Vec<String> {
    let manifest = read_text(&format!("{folder}/manifest.tsv"));
    let names = (manifest.lines().skip(1)).filter_map(|row| row.split('\t').next());
    names.map(|name| format!("{folder}/{name}")).collect()
}

/// The long form that a file names.
pub fn named_by<'l>(document: &Document, listings: &'l [Listing]) -> Option<&'l Listing> {
    let (_, name) = NAMES
        .iter()
        .find(|(start, _)| document.schemas()[0].starts_with(start))?;
    listings.iter().find(|listing| listing.name == *name)
}

pub fn untraced() -> Vec<String> {
    let listings = Listing::long_forms();
    let files = files_in("corpus");
    let check = |file: &str| {
        let document = Document::parse(read(file)).unwrap();
        let listing = named_by(&document, &listings)?;
        Some((listing.name, listing.check(&document)))
    };
    let reports: Vec<_> = files
        .par_iter()
        .filter_map(|file| Some((file, check(file)?)))
        .collect();
    assert_eq!(reports.len(), FILES);

    let mut faults = Vec::new();
    let mut counts = BTreeMap::<_, usize>::new();
    for (file, (listing, report)) in &reports {
        faults.extend(
            report
                .not_evaluated
                .iter()
                .map(|finding| format!("{file}: {finding:?}")),
        );
        for finding in &report.findings {
            *counts.entry((*listing, crate::name(finding))).or_default() += 1;
        }
    }
    for row in rows(TRACED) {
        let found = counts.remove(&(row[0], row[1])).unwrap_or(0);
        if found.to_string() != row[2] {
            faults.push(format!(
                "{} {}: {found} findings, but {} were traced",
                row[0], row[1], row[2]
            ));
        }
    }
    faults.extend(counts.iter().map(|((listing, rule), count)| {
        format!("{listing} {rule}: {count} findings, none traced")
    }));
    faults
}
