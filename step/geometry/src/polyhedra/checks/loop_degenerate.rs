//! Each edge of a loop has a length, and each loop a width.

use crate::distance::{SpanningTriangle, edges};
use crate::polyhedra::fault::{Fault, Flaw, Measured::Length, Place};
use crate::polyhedra::shell::Face;

pub fn check(face: Face<'_>, tolerance: f64, faults: &mut Vec<Fault>) {
    for (index, ring) in face.loops().enumerate() {
        let place = Place::ring(face.index, index);
        let short = edges(ring).find(|[a, b]| a.distance_squared(*b) <= tolerance * tolerance);
        if let Some([a, b]) = short {
            faults.push(Fault::new(Flaw::ShortEdge, place, a, Length(a.distance(b))));
            continue;
        }
        let span = SpanningTriangle::of(ring);
        if span.width() <= tolerance {
            let width = Length(span.width());
            faults.push(Fault::new(Flaw::LoopOnALine, place, span.start, width));
        }
    }
}
