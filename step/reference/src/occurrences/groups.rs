//! Makes one node of the representations that together are one shape, so that what several of them
//! hold counts once.

use rustc_hash::{FxHashMap, FxHashSet};
use step_ats_entities::Entity;
use step_ats_geometry::Similarity;

use super::product_data::ProductData;
use super::relationships::{Relationship, Relationships};
use super::{Edge, Exhausted, Graph, Held, Role, report_unplaced};
use crate::findings::Findings;
use crate::limits;

/// Adds products and groups to a graph of representations.
pub(super) struct Groups<'a, 'm> {
    pub graph: &'a mut Graph<'m>,
    pub relationships: &'a Relationships<'m>,
    /// The representations that some product has directly.
    owned: FxHashSet<usize>,
    /// For each representation of no product, the group that it is in.
    groups: FxHashMap<usize, usize>,
    /// The groups that are yet to be filled, with their representations.
    pending: Vec<(usize, Vec<usize>)>,
    /// The representations that are in some product or group.
    pub grouped: FxHashSet<usize>,
    /// For each representation, whether a relationship adds to it or to one that it maps.
    pub is_extended: Vec<bool>,
    work: u64,
}

impl<'a, 'm> Groups<'a, 'm> {
    pub fn new(
        graph: &'a mut Graph<'m>,
        relationships: &'a Relationships<'m>,
        data: &ProductData<'m>,
    ) -> Self {
        let owned = data.product_shapes().filter_map(|it| graph.node_of(it));
        Self {
            owned: owned.collect(),
            is_extended: graph.leads_to(|node| {
                !relationships.joined_to(node).is_empty()
                    || !relationships.placed_in(node).is_empty()
            }),
            graph,
            relationships,
            groups: FxHashMap::default(),
            pending: Vec::new(),
            grouped: FxHashSet::default(),
            work: 0,
        }
    }

    /// Counts work that a small file could ask for again and again.
    pub fn spend(&mut self, work: usize, at: Entity<'m>) -> Result<(), Exhausted<'m>> {
        self.work += work as u64;
        let limit = limits::MAPPED_COPIES + 4 * at.model().document().len() as u64;
        (self.work <= limit).then_some(()).ok_or(Exhausted(at))
    }

    /// These representations, and those joined to them that are no other product's own.
    pub fn joined(&mut self, seeds: &[usize]) -> Result<Vec<usize>, Exhausted<'m>> {
        let mut seen = FxHashSet::default();
        let mut members: Vec<usize> = seeds
            .iter()
            .copied()
            .filter(|&it| seen.insert(it))
            .collect();
        let mut next = 0;
        while let Some(&member) = members.get(next) {
            let joined = self.relationships.joined_to(member);
            self.spend(1 + joined.len(), self.graph.nodes[member].entity)?;
            let free = joined.iter().filter(|other| !self.owned.contains(other));
            members.extend(free.filter(|&&other| seen.insert(other)));
            next += 1;
        }
        self.grouped.extend(&members);
        Ok(members)
    }

    /// The node of the group that a representation is in. [`Self::fill_pending`] completes it.
    pub fn group_of(&mut self, member: usize) -> Result<usize, Exhausted<'m>> {
        if let Some(&group) = self.groups.get(&member) {
            return Ok(group);
        }
        let members = self.joined(&[member])?;
        let group = self.graph.add(self.graph.nodes[member].entity, Role::Group);
        self.groups.extend(members.iter().map(|&it| (it, group)));
        self.pending.push((group, members));
        Ok(group)
    }

    /// Whether a representation is in one of the groups that are marked.
    pub fn is_in(&self, member: usize, marked: &[bool]) -> bool {
        (self.groups.get(&member)).is_some_and(|&group| marked[group])
    }

    pub fn fill_pending(&mut self, findings: &mut Findings) -> Result<(), Exhausted<'m>> {
        while let Some((group, members)) = self.pending.pop() {
            self.fill(group, &members, FxHashSet::default(), findings)?;
        }
        Ok(())
    }

    /// Gives a node the bodies and edges of its representations, but for the mapped items `taken`.
    pub fn fill(
        &mut self,
        node: usize,
        members: &[usize],
        mut taken: FxHashSet<Entity<'m>>,
        findings: &mut Findings,
    ) -> Result<(), Exhausted<'m>> {
        let (mut bodies, mut edges) = (Vec::new(), Vec::new());
        let (mut is_whole, mut has_known_units) = (true, true);
        for &member in members {
            let own = &self.graph.nodes[member];
            let scale = own.millimetres();
            bodies.extend(own.bodies.iter().map(|&held| Held { scale, ..held }));
            for edge in own.edges.iter().filter(|edge| taken.insert(edge.via)) {
                if let (None, Some(user)) = (edge.motion, own.representation()) {
                    report_unplaced(edge.via, user, findings);
                }
                let motion = edge.motion.map(|it| Similarity::scaling(scale) * it);
                edges.push(Edge::new(edge.via, edge.child, motion));
            }
            is_whole &= own.is_whole;
            has_known_units &= own.has_known_units || !own.below.has_bodies;
            let items = own
                .bodies
                .iter()
                .map(|held| &self.graph.sources[held.source].items);
            self.spend(
                items.map(Vec::len).sum::<usize>() + own.edges.len(),
                own.entity,
            )?;
        }
        if members.len() > 1 {
            is_whole &= self.keep_each_once(&mut bodies);
        }
        self.drop_tessellated_forms(&mut bodies, &mut edges);
        let own: FxHashSet<_> = members.iter().collect();
        for edge in &mut edges {
            // A mapped shape brings along what relationships add to it.
            if self.is_extended[edge.child] && !own.contains(&edge.child) {
                let unit = Similarity::scaling(self.graph.nodes[edge.child].millimetres());
                edge.motion = edge.motion.map(|motion| motion * unit.inverse());
                edge.child = self.group_of(edge.child)?;
            }
        }
        edges.extend(self.placed_in(members, findings)?);
        let node = &mut self.graph.nodes[node];
        (node.bodies, node.has_known_units) = (bodies, has_known_units);
        node.edges.append(&mut edges);
        node.is_whole &= is_whole;
        Ok(())
    }

    /// Says whether that could be done. It cannot if two wireframes share only some of their models.
    fn keep_each_once(&self, bodies: &mut Vec<Held>) -> bool {
        let items = |held: &Held| &self.graph.sources[held.source].items;
        bodies.sort_by_key(|held| std::cmp::Reverse(items(held).len()));
        let (mut seen, mut is_exact) = (FxHashSet::default(), true);
        bodies.retain(|held| {
            let new = items(held)
                .iter()
                .filter(|&&item| seen.insert(item))
                .count();
            is_exact &= new == 0 || new == items(held).len();
            new > 0
        });
        is_exact
    }

    /// Beside exact faces, a tessellation is only another form of them.
    fn drop_tessellated_forms(&self, bodies: &mut Vec<Held>, edges: &mut Vec<Edge<'m>>) {
        let kind = |held: &Held| self.graph.sources[held.source].kind;
        let below = |edge: &Edge<'m>| self.graph.nodes[edge.child].below;
        if bodies.iter().any(|held| kind(held).has_exact_faces())
            || edges.iter().any(|edge| below(edge).has_exact_faces)
        {
            bodies.retain(|held| !kind(held).is_tessellated());
            edges.retain(|edge| below(edge).has_exact_bodies || !below(edge).has_bodies);
        }
    }

    /// The edges to what a relationship places in these representations, without a usage.
    fn placed_in(
        &mut self,
        members: &[usize],
        findings: &mut Findings,
    ) -> Result<Vec<Edge<'m>>, Exhausted<'m>> {
        let relationships = self.relationships;
        let mut edges = Vec::new();
        for relationship in members.iter().flat_map(|&it| relationships.placed_in(it)) {
            let (entity, child) = (relationship.entity, relationship.nodes[0]);
            self.spend(1, entity)?;
            if self.owned.contains(&child) {
                if !self.graph.nodes[child].below.is_empty() {
                    let reason = "placements of a product's shape that belong to no usage";
                    findings.unchecked(entity, reason);
                }
            } else if !self.repeats_a_map(relationship)? {
                let motion = relationship.motion(false, self.graph, findings);
                edges.push(Edge::new(entity, self.group_of(child)?, motion));
            }
        }
        Ok(edges)
    }

    /// Whether one of its two shapes maps the other, so that it says the same in another form.
    pub fn repeats_a_map(&mut self, one: &Relationship<'m>) -> Result<bool, Exhausted<'m>> {
        let [first, second] = one.nodes;
        let edges = |node: usize| &self.graph.nodes[node].edges;
        let maps = |user, mapped| edges(user).iter().any(|edge| edge.child == mapped);
        let repeats = maps(first, second) || maps(second, first);
        self.spend(edges(first).len() + edges(second).len(), one.entity)?;
        Ok(repeats)
    }
}
