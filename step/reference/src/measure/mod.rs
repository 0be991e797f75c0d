//! Measures any node, usage or item of the occurrence graph, with each copy in its place.

use rayon::prelude::*;
use step_ats_entities::Entity;
use step_ats_entities::parts::Part;
use step_ats_geometry::Similarity;
use step_ats_observation::Shape;

use crate::bodies::{self, Body, Placed};
use crate::findings::Findings;
use crate::occurrences::{Graph, Node};
use crate::representation::name_of;
use crate::structure::rules::TOO_MANY_COPIES;
use crate::{limits, part};

/// A graph whose bodies are prepared. Each measure is in millimetres.
pub(crate) struct Measurer<'a, 'm> {
    pub graph: &'a Graph<'m>,
    /// The body for each of the graph's sources.
    pub bodies: &'a [Option<Box<dyn Body + 'm>>],
    /// Whether shapes get `each_face` and `mesh`.
    pub detail: bool,
}

/// A node, and the motion from its space and unit to the space that is measured.
type Start = (usize, Similarity);

impl<'m> Measurer<'_, 'm> {
    /// Each shape of a part with rules, and the total of the file. Gives `None` if the file is past
    /// a limit, which is then reported.
    pub fn file(&self, findings: &mut Findings) -> Option<(Vec<Shape>, Shape)> {
        let graph = self.graph;
        let listed = graph.representations();
        let mut listed: Vec<(Part, usize)> = listed
            .flat_map(|(node, shape)| part::of_shape(shape.entity).map(move |part| (part, node)))
            .collect();
        listed.sort();
        let nodes: Vec<usize> = listed.iter().map(|&(_, node)| node).collect();
        if !self.is_within_limits(&nodes, findings)
            || !self.is_within_limits(&graph.roots, findings)
        {
            return None;
        }
        let edges = nodes.iter().flat_map(|&node| &graph.nodes[node].edges);
        let is_mapped = graph.reached_from(edges.map(|edge| edge.child));
        let measure = |&node: &usize| {
            let mut findings = Findings::default();
            (self.nodes(&[self.start(node)], &mut findings), findings)
        };
        let (mut shapes, found): (Vec<_>, Vec<_>) = nodes.par_iter().map(measure).unzip();
        found.into_iter().for_each(|found| findings.append(found));
        for (shape, &(part, node)) in shapes.iter_mut().zip(&listed) {
            let entity = graph.nodes[node].entity;
            (shape.name, shape.nested) = (name_of(entity), is_mapped[node]);
            (shape.part, shape.instance) = (Some(part.number()), Some(entity.id()));
        }
        let tops: Vec<usize> = (0..nodes.len()).filter(|&it| !shapes[it].nested).collect();
        let total = match tops[..] {
            [only] if graph.shows_only(nodes[only]) => shapes[only].clone(),
            _ => self.total(findings),
        };
        for (shape, &(part, _)) in shapes.iter_mut().zip(&listed) {
            part::keep_own_measures(part, shape);
        }
        Some((shapes, total))
    }

    fn total(&self, findings: &mut Findings) -> Shape {
        let starts: Vec<Start> = self.graph.roots.iter().map(|&it| self.start(it)).collect();
        match self.graph.has_all_roots {
            true => self.nodes(&starts, findings),
            false => Shape::default(),
        }
    }

    fn start(&self, node: usize) -> Start {
        (
            node,
            Similarity::scaling(self.graph.nodes[node].millimetres()),
        )
    }

    /// The sum of some nodes. One that lacks a piece would be wrong, not partial, so it is empty.
    fn nodes(&self, starts: &[Start], findings: &mut Findings) -> Shape {
        let nodes = || starts.iter().map(|&(node, _)| &self.graph.nodes[node]);
        let is_whole = !nodes().any(|node| node.below.lacks_a_piece);
        let Some(copies) = is_whole.then(|| self.copies(starts)).flatten() else {
            return Shape::default();
        };
        let mut shape = bodies::sum(&copies, self.detail, findings);
        if let Some(first) = nodes().next().filter(|_| !is_finite(&shape)) {
            findings.unchecked(first.entity, "measures too large for a 64-bit real");
            keep_only_counts(&mut shape);
        } else if nodes().any(|node| node.below.has_unknown_unit) {
            keep_only_counts(&mut shape);
        }
        shape
    }

    fn copies(&self, starts: &[Start]) -> Option<Vec<Placed<'_>>> {
        let mut copies = Vec::new();
        let mut pending: Vec<Start> = starts.iter().rev().copied().collect();
        while let Some((index, transform)) = pending.pop() {
            let node = &self.graph.nodes[index];
            for held in &node.bodies {
                copies.push(Placed {
                    body: self.bodies[held.source].as_deref()?,
                    transform: transform * Similarity::scaling(held.scale),
                });
            }
            for edge in node.open_edges().rev() {
                if self.graph.nodes[edge.child].below.has_bodies {
                    pending.push((edge.child, transform * edge.motion?));
                }
            }
        }
        Some(copies)
    }

    fn is_within_limits(&self, tops: &[usize], findings: &mut Findings) -> bool {
        let elements = |node: &Node<'_>| {
            let bodies = node
                .bodies
                .iter()
                .flat_map(|held| &self.bodies[held.source]);
            bodies.map(|body| body.weight()).sum()
        };
        let copies = |node: &Node<'_>| u64::from(node.below.has_bodies);
        let budgets = [
            (self.graph.copied(copies), limits::MAPPED_COPIES, "copies"),
            (
                self.graph.copied(elements),
                limits::COPIED_ELEMENTS,
                "elements to measure",
            ),
        ];
        for (copied, limit, what) in budgets {
            let total = (tops.iter()).fold(0u64, |sum, &top| sum.saturating_add(copied[top]));
            let worst = tops.iter().max_by_key(|&&top| copied[top]);
            if let Some(&worst) = worst.filter(|_| total > limit) {
                let worst = &self.graph.nodes[worst];
                let (cause, place) = match worst.is_product() {
                    true => ("usages and mapped items", "product"),
                    false => ("mapped items", "shape"),
                };
                let message = format!(
                    "the file's {cause} make {}{total} {what}, most of them in this {place}; the \
                     limit is {limit}",
                    if total == u64::MAX { "more than " } else { "" },
                );
                (findings.error(TOO_MANY_COPIES, worst.entity, message)).measured(total as f64);
                return false;
            }
        }
        true
    }
}

/// The measures that a file can state of its pieces. Each gives `None` for an instance that is no
/// such piece, and takes at most the work of the file's total.
#[cfg_attr(not(test), expect(dead_code, reason = "for validation properties"))]
impl<'m> Measurer<'_, 'm> {
    /// A product definition with all its components, in its own space.
    pub fn product(&self, definition: Entity<'m>, findings: &mut Findings) -> Option<Shape> {
        let node = self.graph.node_of(definition)?;
        let is_product = self.graph.nodes[node].is_product();
        is_product.then(|| self.nodes(&[self.start(node)], findings))
    }

    /// The component of a usage, in the space of its assembly.
    pub fn usage(&self, usage: Entity<'m>, findings: &mut Findings) -> Option<Shape> {
        let starts = self.graph.edges_of(usage)?;
        let starts: Option<Vec<Start>> = starts.map(|it| Some((it.child, it.motion?))).collect();
        Some(starts.map_or_else(Shape::default, |starts| self.nodes(&starts, findings)))
    }

    /// An item that is a body on its own, in the space of its representation.
    pub fn item(&self, item: Entity<'m>, findings: &mut Findings) -> Option<Shape> {
        let mut sources = self.graph.sources_of(item).iter();
        let (source, body) =
            sources.find_map(|&it| Some((&self.graph.sources[it], self.bodies[it].as_deref()?)))?;
        let transform = Similarity::scaling(source.holder.context.millimetres);
        let mut shape = bodies::sum(&[Placed { body, transform }], self.detail, findings);
        let holder = &self.graph.nodes[self.graph.node_of(source.holder.entity)?];
        if holder.below.has_unknown_unit || !is_finite(&shape) {
            keep_only_counts(&mut shape);
        }
        Some(shape)
    }
}

fn keep_only_counts(shape: &mut Shape) {
    (shape.volume, shape.area, shape.length) = (None, None, None);
    (shape.centroid, shape.bounds, shape.mesh) = (None, None, None);
    (shape.each_solid, shape.each_face) = (None, None);
}

fn is_finite(shape: &Shape) -> bool {
    let sizes = [shape.volume, shape.area, shape.length]
        .into_iter()
        .flatten();
    let places = shape.bounds.into_iter().flatten().chain(shape.centroid);
    sizes.chain(places.flatten()).all(f64::is_finite)
}

#[cfg(test)]
mod tests;
