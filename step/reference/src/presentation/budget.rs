//! Bounds the work on presentations, whose mapped items and views may multiply without end.

use std::cell::Cell;

use step_ats_entities::Entity;

use crate::findings::Findings;
use crate::limits::{MAPPED_COPIES, SHOWN_ELEMENTS};
use crate::occurrences::Graph;
use crate::structure::rules::TOO_MANY_COPIES;

/// The instances that may be visited for each element that may be shown.
const VISITS_PER_ELEMENT: u64 = 30;

#[derive(Default)]
pub(super) struct Budget {
    visits: Cell<u64>,
    elements: Cell<u64>,
}

/// The file is past the limit.
pub(super) struct Exhausted;

impl Budget {
    pub fn visit(&self, count: usize) -> Result<(), Exhausted> {
        spend(&self.visits, count, SHOWN_ELEMENTS * VISITS_PER_ELEMENT)
    }

    pub fn show(&self, count: usize) -> Result<(), Exhausted> {
        spend(&self.elements, count, SHOWN_ELEMENTS)
    }
}

fn spend(spent: &Cell<u64>, count: usize, limit: u64) -> Result<(), Exhausted> {
    spent.set(spent.get() + count as u64);
    if spent.get() > limit {
        Err(Exhausted)
    } else {
        Ok(())
    }
}

/// Refuses at once the representations whose mapped items alone are past the limit.
pub(super) fn count_copies<'m>(
    graph: &Graph<'m>,
    roots: impl Iterator<Item = Entity<'m>>,
) -> Result<(), Exhausted> {
    let copies = graph.copied(|_| 1);
    let mut nodes = roots.filter_map(|root| graph.node_of(root));
    match nodes.any(|node| copies[node] > MAPPED_COPIES) {
        true => Err(Exhausted),
        false => Ok(()),
    }
}

impl Exhausted {
    pub fn report(self, at: Entity<'_>, findings: &mut Findings) {
        let message = format!(
            "the file's presentations, with their mapped items expanded, are too large; the limits \
             are {MAPPED_COPIES} copies, and {SHOWN_ELEMENTS} views, solids, faces, curves and points"
        );
        findings.error(TOO_MANY_COPIES, at, message);
    }
}
