//! Measures each product in its own space.

use rayon::prelude::*;
use step_ats_observation::Shape;

use super::Measurer;
use super::work::Work;
use crate::findings::{Cause, Findings};

impl Measurer<'_, '_> {
    /// In the order of the products. The smallest are measured first, while the work is allowed.
    pub(super) fn products(&self, total: &Shape, findings: &mut Findings) -> Vec<Shape> {
        let graph = self.graph;
        let products = (0..graph.nodes.len()).filter(|&node| graph.nodes[node].is_product());
        let products: Vec<usize> = products.collect();
        let is_total = |node: usize| graph.has_all_roots && graph.roots == [node];
        let mut by_work = products.clone();
        by_work.retain(|&node| !is_total(node) && !graph.nodes[node].below.lacks_a_piece);
        by_work.sort_by_key(|&node| self.work_of(node));
        let (mut work, mut is_allowed) = (Work::default(), vec![false; graph.nodes.len()]);
        for node in by_work {
            is_allowed[node] = work.spend(self.work_of(node)).is_some();
            if !is_allowed[node] {
                let reason = "the measures of products that are past the limit on work";
                findings.omit(Cause::Aside, graph.nodes[node].entity, reason);
            }
        }
        let measure = |&node: &usize| {
            if is_total(node) {
                without_lists(total)
            } else if is_allowed[node] {
                // The total has reported all that keeps a body from being measured.
                without_lists(&self.nodes(&[self.start(node)], false, &mut Findings::default()))
            } else {
                Shape::default()
            }
        };
        products.par_iter().map(measure).collect()
    }
}

fn without_lists(shape: &Shape) -> Shape {
    let mut own = Shape::default();
    (own.solids, own.shells, own.faces) = (shape.solids, shape.shells, shape.faces);
    (own.vertices, own.edges) = (shape.vertices, shape.edges);
    (own.curves, own.points) = (shape.curves, shape.points);
    (own.volume, own.area, own.length) = (shape.volume, shape.area, shape.length);
    (own.centroid, own.bounds) = (shape.centroid, shape.bounds);
    own
}
