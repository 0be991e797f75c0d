//! Finds the usages that leave a file without a total.

use super::Graph;
use super::rules::{CYCLIC_ASSEMBLY, USAGE_NOT_PLACED};
use crate::findings::Findings;

/// Reports the usages that are on a cycle, and those that the file gives no place.
pub(super) fn check(graph: &mut Graph<'_>, findings: &mut Findings) {
    let edges = || {
        let nodes = graph
            .nodes
            .iter()
            .filter(|it| it.representation().is_none());
        nodes.flat_map(|node| node.edges.iter().map(move |edge| (node, edge)))
    };
    let mut has_cycle = false;
    for (parent, edge) in edges().filter(|(_, edge)| edge.closes_cycle) {
        has_cycle = true;
        if parent.is_product() {
            let child = graph.nodes[edge.child].entity;
            let message = format!("this usage makes the product {child} a component of itself");
            findings.error(CYCLIC_ASSEMBLY, edge.via, message);
        } else {
            findings.unchecked(edge.via, "relationships that place a shape in itself");
        }
    }
    for (_, edge) in edges().filter(|(_, edge)| edge.lacks_placement && !has_cycle) {
        let child = &graph.nodes[edge.child];
        if child.below.has_bodies {
            let message = format!(
                "the component {} has geometry, but nothing gives its place in the assembly",
                child.entity
            );
            findings.warning(USAGE_NOT_PLACED, edge.via, message);
        }
    }
    graph.has_all_roots &= !has_cycle;
}
