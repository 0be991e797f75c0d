//! Each edge of a loop has a length, and each loop a width.

use crate::Measured::Length;
use crate::distance::{SpanningTriangle, edges};
use crate::polyhedra::defect::{Defect, DefectKind, Place};
use crate::polyhedra::shell::Face;

pub fn check(face: Face<'_>, tolerance: f64, faults: &mut Vec<Defect>) {
    for (index, ring) in face.loops().enumerate() {
        let place = Place::ring(face.index, index);
        let short = edges(ring).find(|[a, b]| a.distance_squared(*b) <= tolerance * tolerance);
        if let Some([a, b]) = short {
            faults.push(Defect::new(
                DefectKind::ShortEdge,
                place,
                a,
                Length(a.distance(b)),
            ));
            continue;
        }
        let span = SpanningTriangle::of(ring);
        if span.width() <= tolerance {
            let width = Length(span.width());
            faults.push(Defect::new(
                DefectKind::LoopOnALine,
                place,
                span.start,
                width,
            ));
        }
    }
}
