//! Measures any node, usage or item of the occurrence graph, with each copy in its place.

mod faces;
mod pieces;
mod products;
mod work;

pub(crate) use pieces::{Class, Piece, Pieces, Sum};

use std::sync::OnceLock;

use rayon::prelude::*;
use step_ats_entities::parts::Part;
use step_ats_geometry::Similarity;
use step_ats_observation::Shape;

use crate::bodies::{self, Body, Placed};
use crate::findings::Findings;
use crate::occurrences::{Graph, Node};
use crate::representation::name_of;
use crate::structure::rules::TOO_MANY_COPIES;
use crate::{Options, Report, limits, part};

/// A graph whose bodies are prepared. Each measure is in millimetres.
pub(crate) struct Measurer<'a, 'm> {
    pub graph: &'a Graph<'m>,
    /// The body for each of the graph's sources.
    bodies: &'a [Option<Box<dyn Body + 'm>>],
    options: &'a Options,
    /// For each node, the work of measuring it.
    work: OnceLock<Vec<u64>>,
}

/// A node, and the motion from its space and unit to the space that is measured.
type Start = (usize, Similarity);

/// One copy of a source, and the motion from its space and unit to the space that is measured.
struct Instance {
    source: usize,
    motion: Similarity,
}

impl<'a, 'm> Measurer<'a, 'm> {
    pub fn new(
        graph: &'a Graph<'m>,
        bodies: &'a [Option<Box<dyn Body + 'm>>],
        options: &'a Options,
    ) -> Self {
        Self {
            graph,
            bodies,
            options,
            work: OnceLock::new(),
        }
    }

    /// Gives a report its measures. Gives `None` if the file is past a limit, which is then reported.
    pub fn fill(&self, report: &mut Report, findings: &mut Findings) -> Option<()> {
        (report.shapes, report.total) = self.file(findings)?;
        report.each_product = self.products(&report.total, findings);
        if self.options.each_face {
            report.each_face = self.each_face(findings);
        }
        Some(())
    }

    /// Each shape of a part with rules, and the total of the file.
    fn file(&self, findings: &mut Findings) -> Option<(Vec<Shape>, Shape)> {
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
            let shape = self.nodes(&[self.start(node)], self.options.detail, &mut findings);
            (shape, findings)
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
        match self.graph.has_all_roots {
            true => self.nodes(&self.root_starts(), self.options.detail, findings),
            false => Shape::default(),
        }
    }

    fn root_starts(&self) -> Vec<Start> {
        self.graph.roots.iter().map(|&it| self.start(it)).collect()
    }

    fn start(&self, node: usize) -> Start {
        (
            node,
            Similarity::scaling(self.graph.nodes[node].millimetres()),
        )
    }

    /// The sum of some nodes. One that lacks a piece would be wrong, not partial, so it is empty.
    fn nodes(&self, starts: &[Start], detail: bool, findings: &mut Findings) -> Shape {
        let nodes = || starts.iter().map(|&(node, _)| &self.graph.nodes[node]);
        let is_whole = !nodes().any(|node| node.below.lacks_a_piece);
        let instances = is_whole.then(|| self.instances(starts)).flatten();
        let Some(copies) = instances.and_then(|instances| self.placed(&instances)) else {
            return Shape::default();
        };
        let mut shape = bodies::sum(&copies, detail, findings);
        if let Some(first) = nodes().next().filter(|_| !is_finite(&shape)) {
            findings.unchecked(first.entity, "measures too large for a 64-bit real");
            keep_only_counts(&mut shape);
        } else if nodes().any(|node| node.below.has_unknown_unit) {
            keep_only_counts(&mut shape);
        }
        shape
    }

    fn placed(&self, instances: &[Instance]) -> Option<Vec<Placed<'a>>> {
        let place = |instance: &Instance| {
            Some(Placed {
                body: self.bodies[instance.source].as_deref()?,
                transform: instance.motion,
            })
        };
        instances.iter().map(place).collect()
    }

    fn instances(&self, starts: &[Start]) -> Option<Vec<Instance>> {
        let mut copies = Vec::new();
        let mut pending: Vec<Start> = starts.iter().rev().copied().collect();
        while let Some((index, transform)) = pending.pop() {
            let node = &self.graph.nodes[index];
            for held in &node.bodies {
                copies.push(Instance {
                    source: held.source,
                    motion: transform * Similarity::scaling(held.scale),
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

    /// The elements of a node's own bodies.
    fn elements(&self, node: &Node<'_>) -> u64 {
        let bodies = (node.bodies.iter()).flat_map(|held| &self.bodies[held.source]);
        bodies.map(|body| body.weight()).sum()
    }

    /// The work of measuring a node with all that it leads to.
    fn work_of(&self, node: usize) -> u64 {
        let own = |node: &Node<'_>| work::COPY + node.edges.len() as u64 + self.elements(node);
        let all = self.work.get_or_init(|| {
            let below =
                (self.graph).copied(|node| if node.below.has_bodies { own(node) } else { 0 });
            let nodes = self.graph.nodes.iter().zip(below);
            nodes
                .map(|(node, below)| below.saturating_add(own(node)))
                .collect()
        });
        all[node]
    }

    fn is_within_limits(&self, tops: &[usize], findings: &mut Findings) -> bool {
        let elements = |node: &Node<'_>| self.elements(node);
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
