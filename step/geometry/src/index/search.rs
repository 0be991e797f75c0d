//! Searches for the first item along a ray, any in a box, and the farthest in a direction.

use glam::DVec3;

use super::{Node, Tilted, Tree, subtrees};
use crate::distance::Segment;

/// A half-line with a unit direction.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ray {
    pub start: DVec3,
    pub direction: DVec3,
}

impl Ray {
    pub fn at(&self, distance: f64) -> DVec3 {
        self.start + self.direction * distance
    }

    /// The distance at which the ray enters a box, or infinity.
    fn entry(&self, [low, high]: [DVec3; 2]) -> f64 {
        let (mut entry, mut exit) = (0.0, f64::INFINITY);
        for axis in 0..3 {
            let (start, speed) = (self.start[axis], self.direction[axis]);
            if speed != 0.0 {
                let (a, b) = ((low[axis] - start) / speed, (high[axis] - start) / speed);
                entry = a.min(b).max(entry);
                exit = a.max(b).min(exit);
            } else if start < low[axis] || start > high[axis] {
                return f64::INFINITY;
            }
        }
        if entry <= exit { entry } else { f64::INFINITY }
    }

    fn tilted_entry(&self, region: &Tilted) -> f64 {
        let turned = Self {
            start: region.turn * self.start,
            direction: region.turn * self.direction,
        };
        turned.entry(region.corners)
    }

    fn node_entry(&self, node: &Node) -> f64 {
        let entry = self.entry(node.upright.corners());
        match &node.tight {
            Some(tight) if entry.is_finite() => entry.max(self.tilted_entry(&tight.whole)),
            _ => entry,
        }
    }
}

impl Tree {
    /// Visits the items that the ray may meet, near ones first. `visit` answers with the distance
    /// beyond which nothing is of interest.
    pub fn cast(&self, ray: Ray, mut visit: impl FnMut(usize) -> f64) {
        self.lowest(&|node| ray.node_entry(node), &mut visit);
    }

    /// Whether any of the `segments` of which this is the tree enters a box.
    pub fn any_enters(&self, segments: &[Segment], region: &Tilted) -> bool {
        let zero_if = |holds: bool| if holds { 0.0 } else { f64::INFINITY };
        let mut enters = |item: usize| zero_if(region.meets(segments[item], 0.0));
        self.lowest(&|node| zero_if(node.tilted().overlaps(region)), &mut enters) == 0.0
    }

    /// The greatest `height` of any item, where that is a dot product with `direction`.
    pub fn farthest(&self, direction: DVec3, height: impl Fn(usize) -> f64) -> f64 {
        let depth = |node: &Node| {
            let [low, high] = node.upright.corners();
            -(low * direction).max(high * direction).element_sum()
        };
        -self.lowest(&depth, &mut |item| -height(item))
    }

    /// The lowest value of any item, given a bound below the values in a node.
    fn lowest(&self, bound: &impl Fn(&Node) -> f64, value: &mut impl FnMut(usize) -> f64) -> f64 {
        let mut best = f64::INFINITY;
        if self.nodes.first().is_some_and(|root| bound(root) < best) {
            descend(&self.nodes, bound, value, &mut best);
        }
        best
    }
}

fn descend(
    nodes: &[Node],
    bound: &impl Fn(&Node) -> f64,
    value: &mut impl FnMut(usize) -> f64,
    best: &mut f64,
) {
    if let [leaf] = nodes {
        *best = best.min(value(leaf.item as usize));
        return;
    }
    let (first, second) = subtrees(nodes);
    let mut halves = [first, second].map(|half| (bound(&half[0]), half));
    if halves[1].0 < halves[0].0 {
        halves.swap(0, 1);
    }
    for (least, half) in halves {
        if least < *best {
            descend(half, bound, value, best);
        }
    }
}
