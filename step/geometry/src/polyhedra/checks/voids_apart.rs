//! No void touches the outer shell or another void.

use crate::Measured::Length;
use crate::polyhedra::boundary::Boundary;
use crate::polyhedra::defect::{Defect, DefectKind, Place};

/// Gives one fault for each pair of shells that touch, at the later of the two.
pub fn check(boundary: &Boundary<'_>) -> Vec<Defect> {
    let mut faults = boundary.tree.pairs(boundary.walls.as_slice(), |a, b| {
        let (void, other) = (&boundary.walls[a.max(b)], &boundary.walls[a.min(b)]);
        let touch = |a, b| void.surface.contact(a, &other.surface, b);
        let contact = void.tree.first_pair(other.tree, touch)?;
        let kind = match other.shell {
            0 => DefectKind::VoidMeetsOuter,
            _ => DefectKind::VoidsMeet,
        };
        let distance = Length(contact.gap.distance);
        let fault = Defect::new(kind, Place::shell(void.shell), contact.gap.near, distance);
        Some(fault.with(Place::face(contact.faces[1]).in_shell(other.shell)))
    });
    faults.sort_by_key(|fault| (fault.place, fault.other));
    faults
}
