//! Tilted boxes for the nodes whose items crowd each other.

use glam::DVec3;
use smallvec::SmallVec;

use super::boxes::Tilted;
use super::{Items, Node, both, first_subtree, subtrees};
use crate::distance::SpanningTriangle;

/// A node is crowded when its leaves' boxes have this many times the area of its own.
const CROWDED: f32 = 6.0;

impl Node {
    /// The tightest box that the node has.
    pub(super) fn tilted(&self) -> Tilted {
        match &self.tight {
            Some(tight) => tight.whole,
            None => Tilted::from(&self.upright),
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Tight {
    pub whole: Tilted,
    /// The hub of all items below, and the corners of the box of their other points.
    pub fan: Option<(DVec3, [DVec3; 2])>,
    /// Whether this is the leaf of a sparse item.
    pub is_sparse: bool,
}

/// Gives a tilted box to each crowded node, and to the nodes below it that are too small to tell.
pub(super) fn tighten(
    nodes: &mut [Node],
    items: &(impl Items + ?Sized),
    margin: f64,
    above_is_crowded: bool,
) {
    let count = nodes.len().div_ceil(2);
    let mut limit = CROWDED;
    if above_is_crowded {
        limit = limit.min(count as f32 / 4.0);
    } else if count as f32 <= CROWDED {
        return;
    }
    let crowded = nodes[0].leaf_area > limit * nodes[0].upright.area();
    if crowded {
        nodes[0].tight = Some(fit(nodes, items, margin));
    }
    if count > 1 {
        let middle = first_subtree(nodes.len());
        let (first, second) = nodes[1..].split_at_mut(middle);
        both(
            count,
            || tighten(first, items, margin, crowded),
            || tighten(second, items, margin, crowded),
        );
    }
}

pub(super) fn fit(nodes: &[Node], items: &(impl Items + ?Sized), margin: f64) -> Box<Tight> {
    let (first, last) = (first_item(nodes), nodes[nodes.len() - 1].item as usize);
    let mut rim = aligned_with(items.points(first), items.points(last));
    let mut hub = items.hub(first);
    let first_hub = hub;
    each_item(nodes, &mut |item| {
        if hub.is_some() && items.hub(item) != hub {
            hub = None;
        }
        let points = items.points(item).iter().copied();
        let others = points.filter(|&point| Some(point) != first_hub);
        others.for_each(|point| rim.include(point, margin));
    });
    let mut whole = rim;
    if let Some(hub) = first_hub {
        whole.include(hub, margin);
    }
    Box::new(Tight {
        whole,
        fan: hub.map(|hub| (hub, rim.corners)),
        is_sparse: nodes.len() == 1 && items.is_sparse(first),
    })
}

/// An empty box along one item, and across to the farthest point of it or of another.
fn aligned_with(first: &[DVec3], second: &[DVec3]) -> Tilted {
    let along = SpanningTriangle::of(first).along.normalize_or(DVec3::X);
    let sample = |points: &[DVec3]| -> SmallVec<[DVec3; 8]> {
        let step = points.len().div_ceil(8);
        points.iter().copied().step_by(step).collect()
    };
    let offsets = sample(first).into_iter().chain(sample(second));
    let normal = offsets
        .map(|point| along.cross(point - first[0]))
        .max_by(|a, b| a.length_squared().total_cmp(&b.length_squared()))
        .unwrap_or_default();
    let across = match normal.cross(along).try_normalize() {
        Some(across) if across.dot(along).abs() < 1e-15 => across,
        _ => along.any_orthonormal_vector(),
    };
    Tilted::empty(along, across)
}

fn first_item(mut nodes: &[Node]) -> usize {
    while nodes.len() > 1 {
        nodes = subtrees(nodes).0;
    }
    nodes[0].item as usize
}

fn each_item(nodes: &[Node], visit: &mut impl FnMut(usize)) {
    if let [leaf] = nodes {
        return visit(leaf.item as usize);
    }
    let (first, second) = subtrees(nodes);
    each_item(first, visit);
    each_item(second, visit);
}
