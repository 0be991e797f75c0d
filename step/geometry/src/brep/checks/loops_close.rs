//! Each edge of a loop ends at the vertex where the next starts.
//!
//! Writers that set every orientation flag to true break this. Readers then have to guess the order.

use crate::Measured;
use crate::brep::defect::{Defect, DefectKind, Element};
use crate::brep::input::Brep;

/// For each loop that has one, its widest break.
pub(in crate::brep) fn check(brep: &Brep, face: usize) -> Vec<Defect> {
    let bounds = brep.faces[face].bounds.iter().enumerate();
    let widest = |(index, bound): (usize, &crate::brep::Bound)| {
        let coedges = bound.coedges();
        let pairs = coedges.iter().zip(coedges.iter().cycle().skip(1));
        let breaks = pairs.filter_map(|(&coedge, &next)| {
            let (end, start) = (brep.ends(coedge)[1], brep.ends(next)[0]);
            (end != start).then(|| {
                (
                    brep.vertices[end].distance(brep.vertices[start]),
                    coedge.edge,
                    end,
                )
            })
        });
        let (gap, edge, end) = breaks.reduce(|a, b| if b.0 > a.0 { b } else { a })?;
        let at = Element::Bound(face, index);
        Some(
            Defect::new(
                DefectKind::LoopOpen,
                at,
                brep.vertices[end],
                Measured::Length(gap),
            )
            .with(Element::Edge(edge)),
        )
    };
    bounds.filter_map(widest).collect()
}
