//! No edge is used by more than two faces.

use crate::polyhedra::fault::{Fault, Flaw, Measured::Count, Place};
use crate::polyhedra::topology::Topology;

pub fn check(topology: &Topology, faults: &mut Vec<Fault>) {
    for uses in &topology.crowded {
        let [start, end] = topology.segment(uses[0]);
        let [first, last] = [0, uses.len() - 1].map(|at| Place::face(topology.face(uses[at])));
        let count = Count(uses.len());
        faults
            .push(Fault::new(Flaw::NonManifoldEdge, last, start.midpoint(end), count).with(first));
    }
}
