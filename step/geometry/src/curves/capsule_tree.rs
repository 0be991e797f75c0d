//! A spatial index of capsules.
//!
//! Its boxes are turned to fit what they hold, so long diagonal edges do not make it quadratic.
//! Capsules that leave one point all overlap there; they are told apart by their directions.
//!
//! It has the boxes of [`crate::index`], and halves its items in the same way, but does another
//! job. That tree finds all pairs among the faces that a file lists, on several threads. This one
//! answers one query at a time and pays [`Work`] for each step, because a few instances can stand
//! for any number of capsules. And that tree parts the items at a hub by their other corners,
//! which a curve does not have.

use std::ops::{ControlFlow, Range};

use glam::DVec3;
use smallvec::{SmallVec, smallvec};

use super::capsule::{Capsule, CapsuleBox, Cone};
use super::work::{Result, Work};
use crate::bounds::bounds;
use crate::index::halve;

const LEAF: usize = 8;

/// A cone at a point that many capsules leave.
#[derive(Clone, Copy, Debug)]
pub(super) struct Spoke {
    pub hub: usize,
    pub cone: Cone,
}

#[derive(Debug)]
pub(super) struct CapsuleTree {
    items: Vec<Item>,
    nodes: Vec<Node>,
}

#[derive(Debug)]
struct Item {
    index: usize,
    capsule: Capsule,
    spoke: Option<Spoke>,
}

#[derive(Debug)]
struct Node {
    region: CapsuleBox,
    items: Range<usize>,
    /// The lowest index of the items.
    lowest: usize,
    /// Holds the spoke of each item, if all have the same hub.
    spoke: Option<Spoke>,
    /// The second child. The first is the next node, and a leaf has neither.
    second: Option<usize>,
}

fn diverge(a: &Option<Spoke>, b: &Option<Spoke>) -> bool {
    matches!((a, b), (Some(a), Some(b)) if a.hub == b.hub && a.cone.is_apart_from(&b.cone))
}

impl CapsuleTree {
    pub fn new(items: impl Iterator<Item = (Capsule, Option<Spoke>)>, work: &Work) -> Result<Self> {
        let item = |(index, (capsule, spoke))| Item {
            index,
            capsule,
            spoke,
        };
        let items: Vec<Item> = items.enumerate().map(item).collect();
        work.spend(items.len() * (1 + items.len().max(1).ilog2() as usize))?;
        let nodes = Vec::with_capacity(1 + items.len() / 3);
        let mut tree = Self { items, nodes };
        if !tree.items.is_empty() {
            tree.build(0..tree.items.len());
        }
        Ok(tree)
    }

    /// Each child has at most 7/8 of the items, so the recursion is shallow.
    fn build(&mut self, range: Range<usize>) {
        let items = &mut self.items[range.clone()];
        let (region, spoke) = (
            CapsuleBox::around(items.iter().map(|it| &it.capsule)),
            common_spoke(items),
        );
        let lowest = items.iter().map(|item| item.index).min().unwrap_or(0);
        let divide =
            (items.len() > LEAF).then(|| range.start + divide(items, &region, spoke.is_some()));
        let node = self.nodes.len();
        self.nodes.push(Node {
            region,
            items: range.clone(),
            lowest,
            spoke,
            second: None,
        });
        if let Some(divide) = divide {
            self.build(range.start..divide);
            self.nodes[node].second = Some(self.nodes.len());
            self.build(divide..range.end);
        }
    }

    /// Visits the items with an index below `before` that may come within `margin` of a capsule,
    /// apart from spokes that diverge from its own.
    pub fn near(
        &self,
        (capsule, spoke): (Capsule, Option<Spoke>),
        margin: f64,
        before: usize,
        work: &Work,
        mut visit: impl FnMut(usize) -> Result<ControlFlow<()>>,
    ) -> Result<()> {
        let reach = capsule.radius + margin;
        let mut pending: SmallVec<[usize; 32]> = smallvec![0; self.nodes.len().min(1)];
        while let Some(index) = pending.pop() {
            work.spend(1)?;
            let node = &self.nodes[index];
            let passed_by = node.lowest >= before || diverge(&node.spoke, &spoke);
            if passed_by || !node.region.meets(capsule.ends, reach) {
                continue;
            }
            if let Some(second) = node.second {
                pending.extend([second, index + 1]);
                continue;
            }
            work.spend(node.items.len())?;
            for item in &self.items[node.items.clone()] {
                if item.index < before && !diverge(&item.spoke, &spoke) {
                    let (_, [a, b]) = capsule.approach(&item.capsule);
                    if a.distance(b) <= reach + item.capsule.radius && visit(item.index)?.is_break()
                    {
                        return Ok(());
                    }
                }
            }
        }
        Ok(())
    }

    /// Visits items near a point, the nearest early. `visit` says how far off an item still matters.
    pub fn towards(
        &self,
        point: DVec3,
        work: &Work,
        mut visit: impl FnMut(usize) -> Result<f64>,
    ) -> Result<()> {
        let mut reach = f64::INFINITY;
        let distance = |node: usize| self.nodes[node].region.distance_to(point);
        let mut pending: SmallVec<[usize; 32]> = smallvec![0; self.nodes.len().min(1)];
        while let Some(index) = pending.pop() {
            work.spend(2)?;
            let node = &self.nodes[index];
            match node.second {
                _ if distance(index) > reach => {}
                Some(second) if distance(second) < distance(index + 1) => {
                    pending.extend([index + 1, second]);
                }
                Some(second) => pending.extend([second, index + 1]),
                None => {
                    let items = self.items[node.items.clone()].iter();
                    let mut items: SmallVec<[(f64, usize); LEAF]> = items
                        .map(|it| (it.capsule.distance_to(point), it.index))
                        .collect();
                    items.sort_by(|a, b| a.0.total_cmp(&b.0));
                    for (distance, item) in items {
                        if distance <= reach {
                            reach = visit(item)?;
                        }
                    }
                }
            }
        }
        Ok(())
    }
}

fn common_spoke(items: &[Item]) -> Option<Spoke> {
    let hub = items.first()?.spoke?.hub;
    let cone = |item: &Item| item.spoke.filter(|it| it.hub == hub).map(|it| it.cone);
    let sum: Option<DVec3> = items.iter().map(|item| Some(cone(item)?.axis)).sum();
    let axis = sum? / items.len() as f64;
    let reach = |cone: Cone| cone.axis.distance(axis) + cone.spread;
    let spread = items.iter().filter_map(cone).map(reach).fold(0.0, f64::max);
    let cone = Cone { axis, spread };
    Some(Spoke { hub, cone })
}

/// Sorts the items into two groups, and returns the size of the first.
fn divide(items: &mut [Item], region: &CapsuleBox, is_fan: bool) -> usize {
    let hub = |item: &Item| item.spoke.map(|spoke| spoke.hub);
    if !is_fan && let Some(first) = items.iter().find_map(hub) {
        let spokes = items.iter().filter(|it| hub(it) == Some(first)).count();
        if spokes > items.len() / 8 {
            let spokes = spokes.min(items.len() - items.len() / 8);
            items.select_nth_unstable_by_key(spokes, |item| hub(item) != Some(first));
            return spokes;
        }
    }
    let centre = |item: &Item| match item.spoke {
        Some(spoke) if is_fan => spoke.cone.axis,
        _ => region.local(item.capsule.at(0.5)),
    };
    let cell = bounds(items.iter().map(centre)).unwrap_or_default();
    halve(items, cell, centre)
}
