//! No loop touches itself or another loop of its face.

use crate::Measured::Length;
use crate::distance::{Gap, Segment, point_to_segment, segment_to_segment};
use crate::polyhedra::defect::{Defect, DefectKind, Place};
use crate::polyhedra::outline::{Outline, side};

/// Gives one fault for each loop that meets itself, or failing those, for each pair that meet.
pub fn check(face: usize, outline: &Outline, tolerance: f64, faults: &mut Vec<Defect>) {
    let mut meetings = outline.tree.pairs(outline.edges.as_slice(), |a, b| {
        let (a, b) = (a.min(b), a.max(b));
        let gap = gap(outline, a, b).within(tolerance)?;
        Some(([a, b].map(|edge| outline.loop_of_edge[edge] as usize), gap))
    });
    if meetings.iter().any(|([a, b], _)| a == b) {
        meetings.retain(|([a, b], _)| a == b);
    }
    meetings.sort_by_key(|&(loops, _)| loops);
    meetings.dedup_by_key(|&mut (loops, _)| loops);
    for ([a, b], gap) in meetings {
        let (near, distance) = (outline.in_space(gap.near), Length(gap.distance));
        let fault = |kind| Defect::new(kind, Place::ring(face, b), near, distance);
        faults.push(match a == b {
            true => fault(DefectKind::LoopMeetsItself),
            false => fault(DefectKind::LoopsMeet).with(Place::ring(face, a)),
        });
    }
}

/// The gap between two edges, `a` before `b`.
fn gap(outline: &Outline, a: usize, b: usize) -> Gap {
    let (first, second) = (outline.edges[a], outline.edges[b]);
    let ring = &outline.loops[outline.loop_of_edge[a] as usize].edges;
    if b == a + 1 && b < ring.end {
        return doubling_back(first, second);
    }
    if (a..b + 1) == *ring {
        return doubling_back(second, first);
    }
    let gap = segment_to_segment(first, second);
    if straddles(first, second) && straddles(second, first) {
        return Gap::none(gap.near);
    }
    gap
}

/// How near an edge and the next come to running back along each other.
fn doubling_back(first: Segment, second: Segment) -> Gap {
    point_to_segment(first[0], second).least(point_to_segment(second[1], first))
}

fn straddles([start, end]: Segment, line: Segment) -> bool {
    side(line, start) * side(line, end) < 0.0
}
