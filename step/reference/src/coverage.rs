//! Says what a file holds, and what in it was not checked.

use std::collections::BTreeMap;

use step_ats_entities::kinds::*;
use step_ats_entities::parts::Part;
use step_ats_entities::{Entity, Model};

use crate::Holding;
use crate::findings::{Cause, Gap};

/// Each kind of representation in the file, by name.
pub(crate) fn holdings(model: &Model<'_>) -> Vec<Holding> {
    let mut by_form: BTreeMap<usize, (Entity<'_>, u64)> = BTreeMap::new();
    for representation in model.instances_of(REPRESENTATION) {
        by_form
            .entry(representation.form())
            .or_insert((representation, 0))
            .1 += 1;
    }
    let mut by_name: BTreeMap<String, Holding> = BTreeMap::new();
    for (sample, count) in by_form.into_values() {
        let part = Part::of(sample);
        let holding = by_name
            .entry(sample.type_name())
            .or_insert_with(|| Holding {
                entity: sample.type_name(),
                part: part.map(Part::number),
                count: 0,
                checked: part.is_some_and(Part::is_tested),
            });
        holding.count += count;
    }
    by_name.into_values().collect()
}

/// One phrase for each reason.
fn phrases(mut gaps: Vec<Gap>) -> Vec<(Cause, String)> {
    gaps.sort();
    gaps.dedup();
    let phrases = gaps.chunk_by(|a, b| a.reason == b.reason).map(|same| {
        let (reason, instance) = (&same[0].reason, same[0].instance);
        let phrase = match same.len() - 1 {
            0 => format!("{reason} (#{instance})"),
            more => format!("{reason} (#{instance} and {more} more)"),
        };
        (same[0].cause, phrase)
    });
    phrases.collect()
}

/// A phrase for each thing that was not checked. Those that bear on the verdict come first.
pub(crate) fn not_checked(
    model: &Model<'_>,
    holds: &[Holding],
    gaps: Vec<Gap>,
) -> Vec<(Cause, String)> {
    let mut notes = phrases(gaps);
    for held in holds.iter().filter(|it| !it.checked && it.part.is_some()) {
        notes.push((Cause::Aside, format!("{held}: no built-in rules")));
    }
    let not_followed = model.document().not_followed().iter();
    notes.extend(not_followed.map(|note| (Cause::Aside, note.clone())));
    let others = model.entities().filter(|entity| !entity.is_shape_data());
    let others = others.filter(|it| !it.instance().is_broken()).count();
    if others > 0 {
        let note = "instances of entities outside these parts, such as product data";
        notes.push((Cause::LeftToSchema, format!("{note} ({others})")));
    }
    notes
}
