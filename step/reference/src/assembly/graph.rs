//! Which representation maps which.

use rustc_hash::FxHashMap;
use step_ats_entities::Entity;
use step_ats_entities::kinds::{MAPPED_ITEM, REPRESENTATION};

use super::motion_of;
use crate::findings::Findings;
use crate::representation::{Representation, mapped_by};
use crate::structure::Soundness;
use crate::units::has_unusable_length;
use step_ats_geometry::Similarity;

/// Some shapes and all that they map. It has no cycles.
pub(super) struct Graph<'m> {
    /// The shapes themselves come first.
    pub nodes: Vec<Node<'m>>,
    /// How many shapes there are.
    pub roots: usize,
    /// Each node, after all that it maps.
    bottom_up: Vec<usize>,
}

pub(super) struct Node<'m> {
    pub representation: Representation<'m>,
    pub maps: Vec<Map>,
    /// Whether its items could be read, and each of its mapped items placed.
    pub is_whole: bool,
    pub has_unusable_length: bool,
    pub is_mapped: bool,
}

pub(super) struct Map {
    pub node: usize,
    pub motion: Similarity,
}

impl<'m> Graph<'m> {
    pub fn new(
        shapes: impl Iterator<Item = Entity<'m>>,
        soundness: &'m Soundness,
        findings: &mut Findings,
    ) -> Self {
        let new_node = |entity: Entity<'m>| Node {
            representation: Representation::new(entity, soundness),
            maps: Vec::new(),
            is_whole: entity.get(REPRESENTATION::ITEMS).is_some(),
            has_unusable_length: has_unusable_length(entity),
            is_mapped: false,
        };
        let mut nodes: Vec<Node<'m>> = shapes.map(new_node).collect();
        let roots = nodes.len();
        let entities = nodes.iter().map(|node| node.representation.entity);
        let mut positions: FxHashMap<Entity<'m>, usize> = entities.zip(0..).collect();
        let mut next = 0;
        while let Some(user) = nodes.get(next).map(|node| node.representation) {
            for item in user.items_of_kind(MAPPED_ITEM) {
                let motion = motion_of(item, &user.context, soundness, findings);
                let Some((mapped, motion)) = mapped_by(item).zip(motion) else {
                    nodes[next].is_whole = false;
                    continue;
                };
                let node = *positions.entry(mapped).or_insert_with(|| {
                    nodes.push(new_node(mapped));
                    nodes.len() - 1
                });
                nodes[node].is_mapped = true;
                nodes[next].maps.push(Map { node, motion });
            }
            next += 1;
        }
        let bottom_up = order_and_cut_cycles(&mut nodes);
        Self {
            nodes,
            roots,
            bottom_up,
        }
    }

    /// For each node, the sum of the weights of all copies that its mapped items make.
    pub fn copied(&self, weights: &[u64]) -> Vec<u64> {
        let mut copied = vec![0u64; self.nodes.len()];
        for &index in &self.bottom_up {
            let maps = self.nodes[index].maps.iter();
            let each = maps.map(|map| copied[map.node].saturating_add(weights[map.node]));
            copied[index] = each.fold(0, u64::saturating_add);
        }
        copied
    }
}

/// Orders the nodes from the bottom up. Those that lead to a cycle lose their maps.
fn order_and_cut_cycles(nodes: &mut [Node<'_>]) -> Vec<usize> {
    let mut users = vec![Vec::new(); nodes.len()];
    for (index, node) in nodes.iter().enumerate() {
        node.maps.iter().for_each(|map| users[map.node].push(index));
    }
    let mut waiting: Vec<usize> = nodes.iter().map(|node| node.maps.len()).collect();
    let mut order: Vec<usize> = (0..nodes.len()).filter(|&i| waiting[i] == 0).collect();
    let mut next = 0;
    while let Some(&done) = order.get(next) {
        for &user in &users[done] {
            waiting[user] -= 1;
            if waiting[user] == 0 {
                order.push(user);
            }
        }
        next += 1;
    }
    for (node, _) in nodes.iter_mut().zip(waiting).filter(|(_, left)| *left > 0) {
        node.maps.clear();
        node.is_whole = false;
    }
    order
}
