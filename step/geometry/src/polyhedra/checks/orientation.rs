//! All faces of a shell point out of the volume that it encloses.

use crate::Measured;
use crate::polyhedra::defect::{Defect, DefectKind, Place};
use crate::polyhedra::faces::Faces;
use crate::polyhedra::sides::Sides;
use crate::polyhedra::topology::Topology;

/// The shell is closed and in one piece. Unless it is known to be `embedded`, free of crossings,
/// its volume may have either sign, and only the agreement of its faces is checked.
pub fn check(
    faces: &Faces,
    topology: &Topology,
    sides: &Sides,
    embedded: bool,
    faults: &mut Vec<Defect>,
) {
    if let Some(edge) = sides.twist {
        let [start, end] = topology.segment(edge);
        let (near, one) = (start.midpoint(end), Measured::Count(1));
        let fault = Defect::new(DefectKind::ShellOneSided, Place::default(), near, one);
        return faults.push(fault.with(Place::face(topology.face(edge))));
    }
    // A loop that runs the wrong way has been reported already.
    let judged = (0..faces.facets.len()).filter(|&face| !faces.has_fault(face));
    let inward: Vec<usize> = judged.clone().filter(|&face| sides.inward[face]).collect();
    if inward.len() < judged.count() {
        faults.extend(inward.into_iter().map(|face| {
            let facet = &faces.facets[face];
            let area = Measured::Area(facet.area);
            Defect::new(
                DefectKind::FaceInward,
                Place::face(face),
                facet.centroid,
                area,
            )
        }));
    } else if embedded && !inward.is_empty() {
        let (near, volume) = (topology.vertices.points[0], Measured::Volume(-sides.volume));
        faults.push(Defect::new(
            DefectKind::ShellInsideOut,
            Place::default(),
            near,
            volume,
        ));
    }
}
