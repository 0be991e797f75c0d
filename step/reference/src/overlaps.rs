//! Keeps one finding where a general rule and a more exact one report the same fault.

use rustc_hash::FxHashSet;
use step_ats_entities::Model;
use step_ats_entities::kinds::*;

use crate::Rule;
use crate::advanced::rules::{elementary, face, shape};
use crate::faceted::rules as faceted;
use crate::findings::Findings;
use crate::solid_rules::OUTER_BOUND;
use crate::structure::rules::{BARE_TOPOLOGY, LOOP_KIND, OUTER_BOUNDS};

/// A rule of part 42, and the rules of the other parts that say the same of one instance.
const OVERLAPS: [(Rule, &[Rule]); 3] = [
    (OUTER_BOUNDS, &[faceted::WR4]),
    (LOOP_KIND, &[faceted::POLY_LOOPS]),
    (
        BARE_TOPOLOGY,
        &[
            face::WR2,
            face::WR4,
            face::WR7,
            elementary::WR3,
            elementary::WR5,
            elementary::WR7,
            elementary::WR12,
            shape::WR3,
        ],
    ),
];

pub(crate) fn drop_repeats(model: &Model<'_>, findings: &mut Findings) {
    for (general, exact) in OVERLAPS {
        let places = findings.places_of(exact);
        findings.withdraw(general, &places);
    }
    // Of two outer bounds, one at least does not enclose its face.
    let faces = findings.places_of(&[OUTER_BOUNDS]).into_iter();
    let bounds = faces.flat_map(|face| model.entity(face).entities(FACE::BOUNDS));
    let loops = bounds.filter_map(|bound| Some(bound.entity(FACE_BOUND::BOUND)?.index()));
    findings.withdraw(OUTER_BOUND, &FxHashSet::from_iter(loops));
}
