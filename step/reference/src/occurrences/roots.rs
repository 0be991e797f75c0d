//! Finds what a file shows, and the shapes that no product has.

use rustc_hash::FxHashSet;
use step_ats_entities::Entity;
use step_ats_entities::kinds::*;

use super::groups::Groups;
use super::product_data::ProductData;
use super::representations::is_shape;
use super::rules::SHAPE_WITHOUT_PRODUCT;
use super::{Exhausted, Graph, Node};
use crate::findings::Findings;

/// Sets the roots, and makes a group of each top shape that is in no product.
pub(super) fn find<'m>(
    groups: &mut Groups<'_, 'm>,
    data: &ProductData<'m>,
    findings: &mut Findings,
) -> Result<(), Exhausted<'m>> {
    let (graph, relationships) = (&*groups.graph, groups.relationships);
    let shapes = graph
        .representations()
        .filter(|(_, it)| is_shape(it.entity));
    let shapes: Vec<usize> = shapes.map(|(node, _)| node).collect();
    let holders = graph.nodes.iter();
    let holders = holders.filter(|node| is_shape(node.entity) || node.representation().is_none());
    let mut held: FxHashSet<usize> =
        (holders.flat_map(Node::open_edges).map(|edge| edge.child)).collect();
    let products = (0..graph.nodes.len()).filter(|&node| graph.nodes[node].is_product());
    let products: Vec<usize> = products.filter(|node| !held.contains(node)).collect();
    for relationship in shapes.iter().flat_map(|&it| relationships.placed_in(it)) {
        if !groups.repeats_a_map(relationship)? {
            held.insert(relationship.nodes[0]);
        }
    }
    let (mut tops, mut lower) = (Vec::new(), Vec::new());
    for shape in shapes {
        if !groups.grouped.contains(&shape) {
            let members = groups.joined(&[shape])?;
            match members.iter().any(|member| held.contains(member)) {
                true => lower.extend(members),
                false => tops.push(members),
            }
        }
    }
    let has_products = data.has_shapes();
    let mut strays = Vec::new();
    for members in tops {
        let nodes = &groups.graph.nodes;
        let is_secondary = |&member: &usize| data.secondary.contains(&nodes[member].entity);
        let with_geometry = members.iter().find(|&&it| !nodes[it].below.is_empty());
        if let Some(&first) = with_geometry.or(members.iter().find(|&&it| groups.is_extended[it]))
            && !(has_products && members.iter().any(is_secondary))
        {
            strays.push(groups.group_of(first)?);
        }
    }
    groups.fill_pending(findings)?;
    let graph = &mut *groups.graph;
    graph.has_all_roots = !data.has_orphan_usage;
    if has_products {
        graph.roots = products;
    } else {
        graph.roots = [products, strays.clone()].concat();
        // Shapes that place each other have no top.
        let reached = graph.reached_from(graph.roots.iter().copied());
        let is_lost = |shape: &usize| {
            !reached[*shape]
                && !groups.is_in(*shape, &reached)
                && !groups.graph.nodes[*shape].below.is_empty()
        };
        let is_complete = !lower.iter().any(is_lost);
        groups.graph.has_all_roots &= is_complete;
    }
    groups.graph.strays = strays;
    Ok(())
}

/// Keeps the strays with geometry that no product shows, and reports them.
pub(super) fn check<'m>(graph: &mut Graph<'m>, data: &ProductData<'m>, findings: &mut Findings) {
    if graph.strays.is_empty() {
        return;
    }
    let products = (0..graph.nodes.len()).filter(|&node| graph.nodes[node].is_product());
    let of_products = graph.reached_from(products);
    let items = |node: usize| {
        let bodies = graph.nodes[node].bodies.iter();
        bodies.flat_map(|held| &graph.sources[held.source].items)
    };
    let shown = (0..graph.nodes.len()).filter(|&node| of_products[node]);
    let shown: FxHashSet<_> = shown.flat_map(items).collect();
    let has_unseen = graph.leads_to(|node| items(node).any(|item| !shown.contains(item)));
    let has_products = data.has_shapes();
    let mut strays = graph.strays.clone();
    strays.retain(|&it| has_unseen[it] && !(has_products && is_drawn_symbol(&graph.nodes[it])));
    for &stray in &strays {
        let shape = graph.nodes[stray].entity;
        // An unknown entity may give it to a product.
        if data.doubtful.contains(&shape) || !shape.users().all(Entity::is_classified) {
            graph.has_all_roots &= !has_products;
        } else if !data.secondary.contains(&shape) {
            let message = "no product has this shape, so most importers will not show it";
            findings.warning(SHAPE_WITHOUT_PRODUCT, shape, message);
        }
    }
    graph.strays = strays;
}

/// Whether it is made of curves alone, and only annotations or drawings use it.
fn is_drawn_symbol(node: &Node<'_>) -> bool {
    let is_use =
        |user: Entity<'_>| user.is_any(&[REPRESENTATION_MAP, ITEM_IDENTIFIED_REPRESENTATION_USAGE]);
    !node.below.has_exact_faces && node.below.has_exact_bodies && node.entity.users().any(is_use)
}
