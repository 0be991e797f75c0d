//! The faces at a vertex form one fan, joined edge to edge all the way round.

use crate::Measured::Count;
use crate::Sets;
use crate::polyhedra::defect::{Defect, DefectKind, Place};
use crate::polyhedra::topology::Topology;

/// Each edge is used twice.
pub fn check(topology: &Topology, faults: &mut Vec<Defect>) {
    let mut fans = fans(topology);
    let mut counts = vec![0u32; topology.vertices.points.len()];
    let mut first_face = vec![0; counts.len()];
    let mut pinched = Vec::new();
    for corner in 0..topology.corner_count() {
        if fans.lowest(corner as u32) as usize == corner {
            let vertex = topology.vertex(corner) as usize;
            counts[vertex] += 1;
            match counts[vertex] {
                1 => first_face[vertex] = topology.face(corner),
                2 => pinched.push((vertex, topology.face(corner))),
                _ => {}
            }
        }
    }
    for (vertex, face) in pinched {
        let (near, count) = (topology.vertices.points[vertex], counts[vertex] as usize);
        let fault = Defect::new(
            DefectKind::NonManifoldVertex,
            Place::face(face),
            near,
            Count(count),
        );
        faults.push(fault.with(Place::face(first_face[vertex])));
    }
}

/// Joins the corners that face each other across an edge.
fn fans(topology: &Topology) -> Sets {
    let mut fans = Sets::new(topology.corner_count());
    for edge in 0..topology.corner_count() {
        let end = topology.next(edge);
        match topology.twin(edge) {
            Some(twin) if twin > edge => {
                let mut across = [topology.next(twin), twin];
                if topology.vertex(twin) == topology.vertex(edge) {
                    across.reverse();
                }
                fans.join(edge as u32, across[0] as u32);
                fans.join(end as u32, across[1] as u32);
            }
            Some(_) => {}
            // The ends of this edge were welded into one vertex.
            None => fans.join(edge as u32, end as u32),
        }
    }
    fans
}
