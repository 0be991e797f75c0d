//! Counts the work of measuring pieces of a file again, in the elements of [`limits`].

use step_ats_entities::Entity;
use step_ats_entities::kinds::*;

use crate::limits;
use crate::read::shells::{length, plain_face};

/// The work of visiting one copy of a node or of a face.
pub(super) const COPY: u64 = 50;

/// The work of one corner or edge of a face.
const CORNER: u64 = 10;

#[derive(Default)]
pub(super) struct Work {
    spent: u64,
    pub has_refused: bool,
}

impl Work {
    /// Work that does not fit is not counted, so that smaller pieces can still be measured.
    pub fn spend(&mut self, work: u64) -> Option<()> {
        let spent = self.spent.saturating_add(work);
        self.has_refused |= spent > limits::PIECE_ELEMENTS;
        (spent <= limits::PIECE_ELEMENTS).then(|| self.spent = spent)
    }
}

/// The work of measuring one face alone.
pub(super) fn of_face(face: Entity<'_>) -> u64 {
    let bounds = plain_face(face).into_iter();
    let bounds = bounds.flat_map(|(face, _)| face.entities(FACE::BOUNDS));
    let corners = |bound: Entity<'_>| {
        let ring = bound.entity(FACE_BOUND::BOUND)?;
        length(ring, POLY_LOOP::POLYGON).or(length(ring, PATH::EDGE_LIST))
    };
    COPY + CORNER
        * bounds
            .map(|it| corners(it).unwrap_or(1) as u64)
            .sum::<u64>()
}
