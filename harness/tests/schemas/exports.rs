//! The rules of parts 511, 513 and 514 on real files, against the long form that each names.

use std::collections::{BTreeMap, BTreeSet};

use rayon::prelude::*;
use step_ats_entities::{Entity, Model};
use step_ats_observation::Finding;
use step_ats_part21::Document;

use crate::agreement::{built_in_id, with_voids_mended};
use crate::corpus::{files_in, named_by};
use crate::listings::{self, LONG_FORMS, Listing};
use crate::{name, read};

const PARTS: [&str; 3] = ["511.", "513.", "514."];

/// The rules that some real file breaks. So the test is known to compare something.
const BROKEN: [&str; 3] = ["511.WR1", "511.WR3", "514.WR5"];

/// The instances at which each rule is reported.
type Places = BTreeMap<String, BTreeSet<u64>>;

pub fn disagreements() -> Vec<String> {
    let listings = LONG_FORMS.map(|(name, protocol)| {
        Listing::load(name, protocol, &with_voids_mended(listings::text(name)))
    });
    let files = [files_in("corpus"), files_in("exports")].concat();
    let (broken, faults): (Vec<_>, Vec<_>) = (files.par_iter())
        .map(|file| compare(file, &listings))
        .unzip();
    let broken = BTreeSet::from_iter(broken.concat());
    let mut faults = faults.concat();
    if !broken.iter().eq(BROKEN) {
        faults.push(format!("the files break {broken:?}, not {BROKEN:?}"));
    }
    faults
}

/// The rules that a file breaks, and what the two sides disagree on.
///
/// ISO's text names a face or a shape, and the built-in rules the instance at fault below it.
fn compare(file: &str, listings: &[Listing]) -> (Vec<String>, Vec<String>) {
    let document = Document::parse(read(file)).unwrap();
    let built_in = step_ats_reference::check(&document, &Default::default());
    let ours = places(&built_in.findings, |finding| Some(finding.rule.clone()));
    let mut theirs = Places::new();
    let mut faults = Vec::new();
    if let Some(listing) = named_by(&document, listings) {
        let (report, id) = (listing.check(&document), |it: &Finding| {
            built_in_id(name(it), listing)
        });
        theirs = places(&report.findings, id);
        let open = places(&report.not_evaluated, id).into_keys();
        faults.extend(open.map(|rule| format!("{file}: {rule} was not evaluated")));
    }
    let model = Model::new(&document);
    let none = BTreeSet::new();
    for rule in BTreeSet::from_iter(ours.keys().chain(theirs.keys())) {
        let [ours, theirs] = [&ours, &theirs].map(|side| side.get(rule).unwrap_or(&none));
        let mut unmatched = ours.clone();
        for top in model.entities().filter(|it| theirs.contains(&it.id())) {
            let below = ids_below(top);
            if below.is_disjoint(ours) {
                faults.push(format!("{file}: only ISO's text finds {rule} at {top}"));
            }
            unmatched.retain(|id| !below.contains(id));
        }
        let only_ours = |id| format!("{file}: only the built-in checker finds {rule} at #{id}");
        faults.extend(unmatched.into_iter().map(only_ours));
    }
    (ours.into_keys().collect(), faults)
}

fn places(findings: &[Finding], id_of: impl Fn(&Finding) -> Option<String>) -> Places {
    let mut places = Places::new();
    for finding in findings {
        if let Some(id) = id_of(finding).filter(|id| PARTS.iter().any(|it| id.starts_with(it))) {
            places.entry(id).or_default().extend(finding.instance);
        }
    }
    places
}

/// The instance, and all that it leads to.
fn ids_below(top: Entity<'_>) -> BTreeSet<u64> {
    let (mut ids, mut pending) = (BTreeSet::new(), vec![top]);
    while let Some(entity) = pending.pop() {
        if ids.insert(entity.id()) {
            entity.for_each_reference(|part| pending.push(part));
        }
    }
    ids
}
