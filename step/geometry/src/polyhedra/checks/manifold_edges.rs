//! No edge is used by more than two faces.

use crate::Measured::Count;
use crate::polyhedra::defect::{Defect, DefectKind, Place};
use crate::polyhedra::topology::Topology;

pub fn check(topology: &Topology, faults: &mut Vec<Defect>) {
    for uses in &topology.crowded {
        let [start, end] = topology.segment(uses[0]);
        let [first, last] = [0, uses.len() - 1].map(|at| Place::face(topology.face(uses[at])));
        let count = Count(uses.len());
        faults.push(
            Defect::new(
                DefectKind::NonManifoldEdge,
                last,
                start.midpoint(end),
                count,
            )
            .with(first),
        );
    }
}
