//! The faces of a shell meet only at the edges and vertices that they share.

use rustc_hash::FxHashSet;

use crate::Measured::Length;
use crate::distance::Gap;
use crate::index::Tree;
use crate::polyhedra::contact::{Contact, ContactSurface};
use crate::polyhedra::defect::{Defect, DefectKind, Place};

/// Names each face at most once, so that one spike through many faces is not many faults.
pub fn check(surface: &ContactSurface<'_>, tree: &Tree, faults: &mut Vec<Defect>) {
    let mut contacts = tree.pairs(surface, |a, b| surface.contact(a.min(b), surface, a.max(b)));
    if let [only, _] = surface.faces.facets[..] {
        // Two faces close a shell only by lying back to back.
        let gap = Gap::none(only.centroid);
        contacts.push(Contact { faces: [0, 1], gap });
    }
    contacts.sort_by_key(|contact| contact.faces);
    let mut named = FxHashSet::default();
    for Contact { faces, gap } in contacts {
        if faces.map(|face| named.insert(face)) == [true; 2] {
            let [place, other] = faces.map(Place::face);
            let fault = Defect::new(
                DefectKind::ShellMeetsItself,
                place,
                gap.near,
                Length(gap.distance),
            );
            faults.push(fault.with(other));
        }
    }
}
