//! Cuts the cycles of the graph, and sums up what lies below each node.

use super::{Graph, Node};

/// What a node holds, together with all that it leads to.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Below {
    pub has_bodies: bool,
    pub has_exact_faces: bool,
    pub has_exact_bodies: bool,
    pub has_unchecked_bodies: bool,
    /// Something is missing, has no place, or is on a cycle.
    pub lacks_a_piece: bool,
    pub has_unknown_unit: bool,
    pub levels: usize,
}

impl Below {
    /// Whether it is certain that there is nothing to measure.
    pub fn is_empty(self) -> bool {
        !self.has_bodies && !self.lacks_a_piece
    }
}

impl<'m> Graph<'m> {
    /// Searches depth first. An edge to a node on the search's path is on a cycle, and is cut.
    pub(super) fn order(&mut self) {
        #[derive(Clone, Copy, PartialEq)]
        enum State {
            New,
            OnPath,
            Done,
        }
        let mut states = vec![State::New; self.nodes.len()];
        self.bottom_up.clear();
        for start in 0..self.nodes.len() {
            let mut path = Vec::from_iter((states[start] == State::New).then_some((start, 0)));
            while let Some((index, next)) = path.pop() {
                states[index] = State::OnPath;
                let Some(edge) = self.nodes[index].edges.get_mut(next) else {
                    states[index] = State::Done;
                    self.bottom_up.push(index);
                    continue;
                };
                path.push((index, next + 1));
                match states[edge.child] {
                    _ if edge.closes_cycle => {}
                    State::New => path.push((edge.child, 0)),
                    State::OnPath => edge.closes_cycle = true,
                    State::Done => {}
                }
            }
        }
        self.sum_up();
    }

    pub(super) fn sum_up(&mut self) {
        for &index in &self.bottom_up {
            self.nodes[index].below = self.below(&self.nodes[index]);
        }
    }

    fn below(&self, node: &Node<'_>) -> Below {
        let kinds = || (node.bodies.iter()).map(|held| self.sources[held.source].kind);
        let mut below = Below {
            has_bodies: !node.bodies.is_empty(),
            has_exact_faces: kinds().any(|kind| kind.has_exact_faces()),
            has_exact_bodies: kinds().any(|kind| !kind.is_tessellated()),
            has_unchecked_bodies: kinds().any(|kind| !kind.is_checked()),
            lacks_a_piece: !node.is_whole || node.edges.iter().any(|edge| edge.closes_cycle),
            has_unknown_unit: false,
            levels: 0,
        };
        for edge in node.open_edges() {
            let child = self.nodes[edge.child].below;
            below.has_bodies |= child.has_bodies;
            below.has_exact_faces |= child.has_exact_faces;
            below.has_exact_bodies |= child.has_exact_bodies;
            below.has_unchecked_bodies |= child.has_unchecked_bodies;
            below.lacks_a_piece |=
                child.lacks_a_piece || (edge.motion.is_none() && child.has_bodies);
            below.has_unknown_unit |= child.has_unknown_unit;
            below.levels = below.levels.max(child.levels + 1);
        }
        below.has_unknown_unit |= !node.has_known_units && below.has_bodies;
        below
    }

    /// For each node, the sum of the weights of all copies that its edges make.
    pub fn copied(&self, weight: impl Fn(&Node<'m>) -> u64) -> Vec<u64> {
        let weights: Vec<u64> = self.nodes.iter().map(weight).collect();
        let mut copied = vec![0u64; self.nodes.len()];
        for &index in &self.bottom_up {
            let edges = self.nodes[index].open_edges();
            let each = edges.map(|edge| copied[edge.child].saturating_add(weights[edge.child]));
            copied[index] = each.fold(0, u64::saturating_add);
        }
        copied
    }

    /// For each node, whether it or some node below it is of a sort.
    pub(super) fn leads_to(&self, is_of_sort: impl Fn(usize) -> bool) -> Vec<bool> {
        let mut leads = vec![false; self.nodes.len()];
        for &index in &self.bottom_up {
            let mut edges = self.nodes[index].open_edges();
            leads[index] = is_of_sort(index) || edges.any(|edge| leads[edge.child]);
        }
        leads
    }

    /// For each node, whether it is one of these or one of these leads to it.
    pub fn reached_from(&self, starts: impl IntoIterator<Item = usize>) -> Vec<bool> {
        let mut reached = vec![false; self.nodes.len()];
        let mut pending = Vec::from_iter(starts);
        while let Some(index) = pending.pop() {
            if !std::mem::replace(&mut reached[index], true) {
                pending.extend(self.nodes[index].edges.iter().map(|edge| edge.child));
            }
        }
        reached
    }
}
