//! No vertex lies in the middle of another face's edge.
//!
//! The faces on the two sides of such a seam leave no gap, but they have no edge in common.

use glam::DVec3;
use rustc_hash::FxHashMap;

use crate::Measured::Count;
use crate::distance::point_to_segment;
use crate::index::{Ray, Tree};
use crate::polyhedra::defect::{Defect, DefectKind, Place};
use crate::polyhedra::topology::Topology;

/// Reports the seams among the edges that are used once, and returns the others: the real gaps.
pub fn check(topology: &Topology, tolerance: f64, faults: &mut Vec<Defect>) -> Vec<usize> {
    let Some(chains) = chains(topology, tolerance) else {
        return topology.open.clone();
    };
    let link = |ends: &[u32]| (ends[0].min(ends[1]), ends[0].max(ends[1]));
    let mut uses = FxHashMap::<_, usize>::default();
    for ends in chains.iter().flat_map(|chain| chain.windows(2)) {
        *uses.entry(link(ends)).or_default() += 1;
    }
    let mut gaps = Vec::new();
    for (&edge, chain) in topology.open.iter().zip(&chains) {
        if chain.windows(2).any(|ends| uses[&link(ends)] == 1) {
            gaps.push(edge);
        } else if chain.len() > 2 {
            let place = Place::face(topology.face(edge));
            let near = topology.vertices.points[chain[1] as usize];
            faults.push(Defect::new(
                DefectKind::TJunction,
                place,
                near,
                Count(chain.len() - 2),
            ));
        }
    }
    gaps
}

/// The vertices along each open edge, its ends included. `None` if far more lie on edges than
/// seams could account for.
fn chains(topology: &Topology, tolerance: f64) -> Option<Vec<Vec<u32>>> {
    let ends = topology.open.iter().flat_map(|&edge| topology.ends(edge));
    let mut vertices: Vec<u32> = ends.collect();
    vertices.sort_unstable();
    vertices.dedup();
    let position = |&vertex: &u32| [topology.vertices.points[vertex as usize]];
    let points: Vec<[DVec3; 1]> = vertices.iter().map(position).collect();
    let tree = Tree::new(points.as_slice(), tolerance);

    let mut budget = 16 * topology.open.len();
    let chain = |&edge: &usize| {
        let (ends, [start, end]) = (topology.ends(edge), topology.segment(edge));
        let (direction, length) = (end - start).normalize_and_length();
        let mut stops = vec![(f64::NEG_INFINITY, ends[0]), (f64::INFINITY, ends[1])];
        tree.cast(Ray { start, direction }, |item| {
            let [point] = points[item];
            let on_edge = point_to_segment(point, [start, end]).distance <= tolerance;
            if on_edge && !ends.contains(&vertices[item]) {
                stops.push(((point - start).dot(direction), vertices[item]));
            }
            length
        });
        budget = budget.checked_sub(stops.len())?;
        stops.sort_by(|a, b| a.0.total_cmp(&b.0));
        Some(stops.into_iter().map(|(_, vertex)| vertex).collect())
    };
    topology.open.iter().map(chain).collect()
}
