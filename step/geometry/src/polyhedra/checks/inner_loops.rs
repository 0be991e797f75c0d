//! Each inner loop lies inside the outer loop, and inside no other.

use crate::Measured::Area;
use crate::polyhedra::defect::{Defect, DefectKind, Place};
use crate::polyhedra::nesting::parents;
use crate::polyhedra::outline::Outline;
use crate::polyhedra::shell::Face;

/// The loops do not touch.
pub fn check(face: Face<'_>, outer: usize, outline: &Outline, faults: &mut Vec<Defect>) {
    if outline.loops.len() == 1 {
        return;
    }
    let (summits, heights): (Vec<_>, Vec<_>) =
        face.loops().map(|ring| outline.summit(ring)).unzip();
    let parents = parents(&heights, |ring| {
        outline.first_loop(summits[ring], Some(ring))
    });
    let place = |ring| Place::ring(face.index, ring);
    for (ring, &parent) in parents.iter().enumerate() {
        // A loop beside the outer one, in a loop around both, is as much outside as that is.
        let (kind, other) = match parent {
            _ if ring == outer || parent == Some(outer) => continue,
            Some(other) if parent != parents[outer] => (DefectKind::InnerLoopNested, other),
            _ => (DefectKind::InnerLoopOutside, outer),
        };
        let (near, area) = (face.ring(ring)[0], outline.loops[ring].area.abs());
        faults.push(Defect::new(kind, place(ring), near, Area(area)).with(place(other)));
    }
}
