//! A tree of boxes over items that are each a few points.
//!
//! Upright boxes alone fail on two kinds of mesh. Long, thin, slanting faces have boxes that all
//! overlap, so nodes whose items crowd each other get a tilted box too. And all faces around one
//! vertex, a *hub*, touch there, so their nodes also get a box for what is not the hub. Lastly, a
//! *sparse* item, such as a thin ring, is asked itself whether it enters a box.
//!
//! The curves have a tree of capsules that is built from the same pieces. Its module says why.

mod boxes;
mod pairs;
mod search;
mod tight;

use glam::DVec3;
use rayon::prelude::*;

use crate::bounds::bounds;
pub(crate) use boxes::Tilted;
use boxes::Upright;
pub(crate) use pairs::MOST_RESULTS;
pub(crate) use search::Ray;
use tight::Tight;

/// Work on fewer items than this stays on one thread.
pub(crate) const TASK: usize = 2048;

/// The things in a tree. Each lies within the convex hull of its points.
pub(crate) trait Items: Sync {
    fn count(&self) -> usize;

    /// At least one point.
    fn points(&self, item: usize) -> &[DVec3];

    /// One of the item's points, which many items share. Two items with the same hub are a pair
    /// only if one of them comes near the hull of the other's remaining points.
    fn hub(&self, _item: usize) -> Option<DVec3> {
        None
    }

    /// Whether the item fills so little of its hull that [`misses`](Self::misses) is worth asking.
    fn is_sparse(&self, _item: usize) -> bool {
        false
    }

    /// Whether a sparse item is certain to stay out of a box.
    fn misses(&self, _item: usize, _region: &Tilted) -> bool {
        false
    }
}

impl<T: AsRef<[DVec3]> + Sync> Items for [T] {
    fn count(&self) -> usize {
        self.len()
    }

    fn points(&self, item: usize) -> &[DVec3] {
        self[item].as_ref()
    }
}

/// A balanced tree with one item in each leaf. Each node is followed by its two subtrees.
#[derive(Debug)]
pub(crate) struct Tree {
    nodes: Vec<Node>,
}

#[derive(Clone, Debug, Default)]
struct Node {
    upright: Upright,
    /// The item of a leaf.
    item: u32,
    /// The sum of the areas of the boxes of the leaves below.
    leaf_area: f32,
    tight: Option<Box<Tight>>,
}

/// The number of nodes in the first subtree of a tree of `nodes` nodes.
fn first_subtree(nodes: usize) -> usize {
    nodes.div_ceil(2) / 2 * 2 - 1
}

/// The two subtrees of a tree that is no leaf.
fn subtrees(nodes: &[Node]) -> (&[Node], &[Node]) {
    nodes[1..].split_at(first_subtree(nodes.len()))
}

/// An item on its way to a leaf.
struct Seed {
    centre: DVec3,
    item: u32,
}

impl Tree {
    /// Every box is grown by `margin`.
    pub fn new(items: &(impl Items + ?Sized), margin: f64) -> Self {
        let mut seeds = map_indices(items.count(), |item| seed(items, item));
        let mut nodes = map_indices((2 * seeds.len()).saturating_sub(1), |_| Node::default());
        if let Some(cell) = bounds(seeds.iter().map(|seed| seed.centre)) {
            let leaf = |item: u32| leaf(items, item, margin);
            grow(&mut nodes, &mut seeds, cell, &leaf);
            tight::tighten(&mut nodes, items, margin, false);
        }
        Self { nodes }
    }
}

/// Maps `0..count`, on several threads if that is worth it.
pub(crate) fn map_indices<T: Send>(count: usize, map: impl Fn(usize) -> T + Sync + Send) -> Vec<T> {
    if count < TASK {
        return (0..count).map(map).collect();
    }
    let indices = (0..count).into_par_iter().with_min_len(TASK / 2);
    indices.map(map).collect()
}

/// Runs both, at once if they cover enough items.
fn both(items: usize, first: impl FnOnce() + Send, second: impl FnOnce() + Send) {
    if items < TASK {
        first();
        second();
    } else {
        rayon::join(first, second);
    }
}

fn box_of(items: &(impl Items + ?Sized), item: usize) -> [DVec3; 2] {
    bounds(items.points(item).iter().copied()).unwrap_or_default()
}

fn seed(items: &(impl Items + ?Sized), item: usize) -> Seed {
    let [low, high] = box_of(items, item);
    let centre = low.midpoint(high);
    Seed {
        // Drawn towards their hub, the items of a fan stay together, and in order.
        centre: items.hub(item).map_or(centre, |hub| hub.lerp(centre, 1e-6)),
        item: item as u32,
    }
}

fn leaf(items: &(impl Items + ?Sized), item: u32, margin: f64) -> Node {
    let upright = Upright::new(box_of(items, item as usize), margin);
    let mut leaf = Node {
        upright,
        item,
        leaf_area: upright.area(),
        tight: None,
    };
    if items.is_sparse(item as usize) {
        leaf.tight = Some(tight::fit(std::slice::from_ref(&leaf), items, margin));
    }
    leaf
}

/// Sorts some items into two halves along the longest side of `cell`, the box of their centres.
/// Returns the size of the first.
pub(crate) fn halve<T>(items: &mut [T], cell: [DVec3; 2], centre: impl Fn(&T) -> DVec3) -> usize {
    let middle = items.len() / 2;
    match (cell[1] - cell[0]).max_position() {
        0 => items.select_nth_unstable_by(middle, |a, b| centre(a).x.total_cmp(&centre(b).x)),
        1 => items.select_nth_unstable_by(middle, |a, b| centre(a).y.total_cmp(&centre(b).y)),
        _ => items.select_nth_unstable_by(middle, |a, b| centre(a).z.total_cmp(&centre(b).z)),
    };
    middle
}

/// Fills the nodes of a subtree. `cell` is the box of the centres of its seeds.
fn grow(
    nodes: &mut [Node],
    seeds: &mut [Seed],
    cell: [DVec3; 2],
    leaf: &(impl Fn(u32) -> Node + Sync),
) {
    let count = seeds.len();
    let (node, below) = nodes.split_at_mut(1);
    let node = &mut node[0];
    if let [seed] = seeds {
        *node = leaf(seed.item);
        return;
    }
    let middle = halve(seeds, cell, |seed| seed.centre);
    let (first_seeds, second_seeds) = seeds.split_at_mut(middle);
    let (first, second) = below.split_at_mut(2 * middle - 1);
    let half = |nodes: &mut [Node], seeds: &mut [Seed]| {
        let cell = bounds(seeds.iter().map(|seed| seed.centre)).unwrap_or_default();
        grow(nodes, seeds, cell, leaf);
    };
    both(
        count,
        || half(first, first_seeds),
        || half(second, second_seeds),
    );
    node.upright = first[0].upright.union(second[0].upright);
    node.leaf_area = first[0].leaf_area + second[0].leaf_area;
}
