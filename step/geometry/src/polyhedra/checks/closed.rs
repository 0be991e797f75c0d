//! Each edge has a face on both sides.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::Measured::Count;
use crate::Sets;
use crate::polyhedra::defect::{Defect, DefectKind, Place};
use crate::polyhedra::topology::Topology;

/// Gives one fault for each opening that the edges in `gaps` surround.
pub fn check(topology: &Topology, gaps: &[usize], faults: &mut Vec<Defect>) {
    if gaps.is_empty() {
        return;
    }
    // A face too many has loose edges, but its fault is the edge where it is attached.
    let crowded = topology.crowded.iter().flatten();
    let attached: FxHashSet<usize> = crowded.map(|&edge| topology.face(edge)).collect();
    let gaps = gaps.iter().copied();
    let gaps = gaps.filter(|&edge| !attached.contains(&topology.face(edge)));

    let mut openings = Sets::new(topology.vertices.points.len());
    for [start, end] in gaps.clone().map(|edge| topology.ends(edge)) {
        openings.join(start, end);
    }
    let mut first_and_count = FxHashMap::default();
    for edge in gaps {
        let opening = openings.lowest(topology.vertex(edge));
        first_and_count.entry(opening).or_insert((edge, 0)).1 += 1;
    }
    let mut found: Vec<(usize, usize)> = first_and_count.into_values().collect();
    found.sort_unstable();
    for (edge, count) in found {
        let [start, end] = topology.segment(edge);
        let fault = Defect::new(
            DefectKind::ShellOpen,
            Place::default(),
            start.midpoint(end),
            Count(count),
        );
        faults.push(fault.with(Place::face(topology.face(edge))));
    }
}
