//! Adds the products to the graph, and finds where each usage places its component.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};
use step_ats_entities::Entity;
use step_ats_entities::kinds::*;
use step_ats_geometry::Similarity;

use super::groups::Groups;
use super::product_data::{ProductData, Usage};
use super::rules::PLACEMENT_OUTSIDE_CONTEXT;
use super::{Edge, Exhausted, Role, report_unplaced};
use crate::findings::Findings;
use crate::structure::check_length_unit;

/// A product's node, and the nodes of its representations.
struct Product {
    node: usize,
    members: Vec<usize>,
    has: FxHashSet<usize>,
}

/// A mapped item that may place a component, and the node of the representation that holds it.
type Map<'m> = (usize, Edge<'m>);

pub(super) fn add_products<'m>(
    groups: &mut Groups<'_, 'm>,
    data: &ProductData<'m>,
    findings: &mut Findings,
) -> Result<(), Exhausted<'m>> {
    let (mut products, mut positions) = (Vec::new(), FxHashMap::default());
    for &entity in &data.products {
        let shapes = data.shapes_of(entity).iter();
        let seeds: Vec<_> = shapes.filter_map(|&it| groups.graph.node_of(it)).collect();
        let members = groups.joined(&seeds)?;
        let node = groups.graph.add(entity, Role::Product { external: None });
        groups.graph.nodes[node].is_whole = !data.incomplete.contains(&entity);
        positions.insert(entity, products.len());
        let has = members.iter().copied().collect();
        products.push(Product { node, members, has });
    }
    let mut children = vec![BTreeMap::<usize, Vec<Usage<'m>>>::new(); products.len()];
    for usage in &data.usages {
        let same = children[positions[&usage.parent]].entry(positions[&usage.child]);
        same.or_default().push(*usage);
    }
    for (parent, children) in products.iter().zip(children) {
        let mut assembly = Assembly::new(groups, data, parent, findings);
        for (child, usages) in children {
            assembly.add(&products[child], &usages)?;
        }
        let (mut edges, taken) = (assembly.edges, assembly.taken);
        edges.sort_by_key(|edge| edge.via.index());
        let usages = edges.iter().map(|edge| (edge.via, parent.node));
        groups.graph.parents.extend(usages);
        groups.graph.nodes[parent.node].edges = edges;
        groups.fill(parent.node, &parent.members, taken, findings)?;
    }
    groups.fill_pending(findings)
}

/// The work on the usages of one parent.
struct Assembly<'a, 'g, 'm> {
    groups: &'a mut Groups<'g, 'm>,
    data: &'a ProductData<'m>,
    parent: &'a Product,
    findings: &'a mut Findings,
    /// The parent's mapped items, by the node that they map.
    maps: FxHashMap<usize, Vec<Map<'m>>>,
    /// The mapped items that stand for a usage, and so are not the parent's own geometry.
    taken: FxHashSet<Entity<'m>>,
    edges: Vec<Edge<'m>>,
}

impl<'a, 'g, 'm> Assembly<'a, 'g, 'm> {
    fn new(
        groups: &'a mut Groups<'g, 'm>,
        data: &'a ProductData<'m>,
        parent: &'a Product,
        findings: &'a mut Findings,
    ) -> Self {
        let mut maps: FxHashMap<usize, Vec<Map<'m>>> = FxHashMap::default();
        for &member in &parent.members {
            for &edge in &groups.graph.nodes[member].edges {
                maps.entry(edge.child).or_default().push((member, edge));
            }
        }
        Self {
            groups,
            data,
            parent,
            findings,
            maps,
            taken: FxHashSet::default(),
            edges: Vec::new(),
        }
    }

    /// Adds all the usages of one child.
    fn add(&mut self, child: &Product, usages: &[Usage<'m>]) -> Result<(), Exhausted<'m>> {
        let (mut waiting, mut related) = (Vec::new(), Vec::new());
        for usage in usages {
            let mut motions = self.by_relationships(usage, child)?;
            let map = self.own_map(usage, child)?;
            match map.map(|map| self.take(map)) {
                Some(motion) if motions.is_empty() => motions.push(motion),
                Some(_) => {}
                None if motions.is_empty() => waiting.push(usage.entity),
                None => related.extend(motions.iter().flatten().copied()),
            }
            let edge = |motion| Edge::new(usage.entity, child.node, motion);
            self.edges.extend(motions.into_iter().map(edge));
        }
        let maps = child.members.iter().filter_map(|it| self.maps.get(it));
        let mut free: Vec<Map<'m>> = maps.flatten().copied().collect();
        (self.groups).spend(child.members.len() + free.len(), usages[0].entity)?;
        free.retain(|(_, map)| !self.taken.contains(&map.via));
        free.sort_by_key(|(_, map)| std::cmp::Reverse(map.via.index()));
        free.dedup_by_key(|(_, map)| map.via);
        // A file may give one placement in both forms.
        for motion in related {
            if free.len() > waiting.len() {
                let is_same = |map: &Map<'m>| self.motion(map).is_some_and(|it| agree(it, motion));
                let same = free.iter().rposition(is_same);
                (self.groups).spend(free.len() - same.unwrap_or(0), usages[0].entity)?;
                self.taken.extend(same.map(|same| free.remove(same).1.via));
            }
        }
        for usage in waiting {
            let map = free.pop();
            let mut edge = Edge::new(usage, child.node, map.and_then(|map| self.take(map)));
            edge.lacks_placement = map.is_none();
            self.edges.push(edge);
        }
        Ok(())
    }

    /// The places that its context_dependent_shape_representations give. Only a quantified usage
    /// has several. Where one cannot be worked out, a finding or a note says why.
    fn by_relationships(
        &mut self,
        usage: &Usage<'m>,
        child: &Product,
    ) -> Result<Vec<Option<Similarity>>, Exhausted<'m>> {
        let mut motions: Vec<Option<Similarity>> = Vec::new();
        if child.members.is_empty() || self.parent.members.is_empty() {
            return Ok(motions);
        }
        for &entity in self.data.placements_of(usage) {
            self.groups.spend(motions.len(), entity)?;
            let motion = self.by_relationship(entity, usage, child);
            let is_known = |known: &Option<_>| known.zip(motion).is_some_and(|(a, b)| agree(a, b));
            if !motions.iter().any(is_known) {
                motions.push(motion);
            }
        }
        if motions.len() > 1 && !usage.entity.is(QUANTIFIED_ASSEMBLY_COMPONENT_USAGE) {
            (self.findings).unchecked(usage.entity, "usages with several placements that differ");
            motions = vec![None];
        }
        Ok(motions)
    }

    fn by_relationship(
        &mut self,
        entity: Entity<'m>,
        usage: &Usage<'m>,
        child: &Product,
    ) -> Option<Similarity> {
        let joins = |of_child, of_parent| {
            child.has.contains(&of_child) && self.parent.has.contains(&of_parent)
        };
        if let Some(relationship) = self.groups.relationships.get(entity) {
            let [first, second] = relationship.nodes;
            if joins(first, second) || joins(second, first) {
                return relationship.motion(
                    !joins(first, second),
                    self.groups.graph,
                    self.findings,
                );
            }
        } else if entity.get(REPRESENTATION_RELATIONSHIP::REP_1).is_none() {
            (self.findings).unchecked(entity, "placements whose relationship cannot be read");
            return None;
        }
        let message = format!(
            "this relationship places the usage {}, so it must join a shape of the component {} to \
             a shape of the assembly {}",
            usage.entity, usage.child, usage.parent
        );
        (self.findings).error(PLACEMENT_OUTSIDE_CONTEXT, entity, message);
        None
    }

    /// The mapped item of the child in a representation that the usage has for itself.
    fn own_map(
        &mut self,
        usage: &Usage<'m>,
        child: &Product,
    ) -> Result<Option<Map<'m>>, Exhausted<'m>> {
        for &shape in self.data.shapes_of(usage.entity) {
            let holder = self.groups.graph.node_of(shape);
            let Some(holder) = holder.filter(|node| !self.parent.has.contains(node)) else {
                continue;
            };
            (self.groups).spend(self.groups.graph.nodes[holder].edges.len(), shape)?;
            let fits =
                |map: &&Edge<'m>| child.has.contains(&map.child) && !self.taken.contains(&map.via);
            if let Some(&map) = self.groups.graph.nodes[holder].edges.iter().find(fits) {
                return Ok(Some((holder, map)));
            }
        }
        Ok(None)
    }

    /// Lets a mapped item stand for a usage, and gives its motion.
    fn take(&mut self, map: Map<'m>) -> Option<Similarity> {
        let (item, motion) = (map.1.via, self.motion(&map));
        self.taken.insert(item);
        let [holder, mapped] = [map.0, map.1.child].map(|node| &self.groups.graph.nodes[node]);
        if !holder.has_known_units || !mapped.has_known_units {
            (self.findings).unchecked(item, "placements in a length unit of unknown size");
            return None;
        }
        check_length_unit(holder.entity, self.findings);
        if let (None, Some(user)) = (motion, holder.representation()) {
            report_unplaced(item, user, self.findings);
        }
        motion
    }

    /// The motion of a mapped item, in millimetres.
    fn motion(&self, &(holder, map): &Map<'m>) -> Option<Similarity> {
        let unit = |node: usize| Similarity::scaling(self.groups.graph.nodes[node].millimetres());
        Some(unit(holder) * map.motion? * unit(map.child).inverse())
    }
}

/// Whether two motions are the same but for rounding.
fn agree(one: Similarity, other: Similarity) -> bool {
    const CLOSE: f64 = 1e-9;
    (one.axes * one.scale).abs_diff_eq(other.axes * other.scale, CLOSE * one.scale)
        && one.origin.distance(other.origin) <= CLOSE * (1.0 + one.origin.length())
}
