//! About the face's normal, the outer loop runs anticlockwise and the inner loops clockwise.

use glam::DVec3;

use crate::polyhedra::facet::area_vector;
use crate::polyhedra::fault::{Fault, Flaw, Measured::Area, Place};
use crate::polyhedra::shell::Face;

pub fn check(face: Face<'_>, outer: usize, normal: DVec3, faults: &mut Vec<Fault>) {
    for (index, ring) in face.loops().enumerate() {
        let area = area_vector(ring).dot(normal);
        let flaw = match index == outer {
            true if area < 0.0 => Flaw::OuterLoopReversed,
            false if area > 0.0 => Flaw::InnerLoopReversed,
            _ => continue,
        };
        let place = Place::ring(face.index, index);
        faults.push(Fault::new(flaw, place, ring[0], Area(area)));
    }
}
