//! About the face's normal, the outer loop runs anticlockwise and the inner loops clockwise.

use glam::DVec3;

use crate::Measured::Area;
use crate::polyhedra::defect::{Defect, DefectKind, Place};
use crate::polyhedra::facet::area_vector;
use crate::polyhedra::shell::Face;

pub fn check(face: Face<'_>, outer: usize, normal: DVec3, faults: &mut Vec<Defect>) {
    for (index, ring) in face.loops().enumerate() {
        let area = area_vector(ring).dot(normal);
        let kind = match index == outer {
            true if area < 0.0 => DefectKind::OuterLoopReversed,
            false if area > 0.0 => DefectKind::InnerLoopReversed,
            _ => continue,
        };
        let place = Place::ring(face.index, index);
        faults.push(Defect::new(kind, place, ring[0], Area(area)));
    }
}
