//! Each point of a loop lies on its face's plane.

use glam::DVec3;

use crate::Measured::Length;
use crate::distance::highest;
use crate::polyhedra::defect::{Defect, DefectKind, Place};
use crate::polyhedra::shell::{Face, Plane};
use crate::polyhedra::working_frame::rounding;

pub fn check(face: Face<'_>, plane: Plane, tolerance: f64, faults: &mut Vec<Defect>) {
    // A plane may be located far from its face, where its numbers are coarser.
    let tolerance = tolerance + rounding(plane.point.abs().max_element());
    let distance = |point: DVec3| (point - plane.point).dot(plane.normal).abs();
    for (index, ring) in face.loops().enumerate() {
        let (point, distance) = highest(ring, distance);
        if distance > tolerance || !distance.is_finite() {
            let place = Place::ring(face.index, index);
            faults.push(Defect::new(
                DefectKind::LoopOffPlane,
                place,
                point,
                Length(distance),
            ));
        }
    }
}
