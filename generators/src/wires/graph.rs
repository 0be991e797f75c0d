//! Connected graphs whose edges meet only at their vertices.

use std::f64::consts::TAU;

use glam::{DVec3, IVec3};

use crate::choices::Choices;
use crate::curves::CurveSpan;
use crate::frame::{Frame, Space};

/// How far an edge of a lattice may stray from its chord, as an angle at its ends. Chords that
/// share a vertex are at least 77° apart.
const STRAY: f64 = 0.6;

#[derive(Clone, Debug, Default)]
pub(crate) struct Graph {
    pub vertices: Vec<DVec3>,
    pub edges: Vec<Edge>,
}

/// An edge whose span runs from the first of its ends to the second.
#[derive(Clone, Debug)]
pub(crate) struct Edge {
    pub ends: [usize; 2],
    pub span: CurveSpan,
    /// The first edge on the same curve.
    pub curve: usize,
    /// Where the choices for writing it are found, whatever other edges come and go.
    pub key: u64,
}

impl Graph {
    /// A graph within the unit ball.
    pub(super) fn generate(choices: Choices) -> Self {
        let graph = if choices.chance("closed-curve", 0.5) {
            Self::ring(choices)
        } else {
            Self::lattice(choices)
        };
        let points: Vec<DVec3> = graph
            .edges
            .iter()
            .flat_map(|edge| edge.span.samples())
            .collect();
        graph.moved(&Frame::around(&points).inverse())
    }

    pub(super) fn moved(self, frame: &Frame) -> Self {
        let edges = self.edges.into_iter().map(|edge| Edge {
            span: edge.span.moved(frame),
            ..edge
        });
        Self {
            vertices: self
                .vertices
                .iter()
                .map(|&vertex| frame.point(vertex))
                .collect(),
            edges: edges.collect(),
        }
    }

    pub(super) fn add_vertex(&mut self, point: DVec3) -> usize {
        self.vertices.push(point);
        self.vertices.len() - 1
    }

    /// Adds an edge on a curve of its own.
    pub(super) fn add_edge(&mut self, ends: [usize; 2], span: CurveSpan, choices: Choices) {
        self.edges.push(Edge {
            ends,
            span,
            curve: self.edges.len(),
            key: choices.place(),
        });
    }

    pub(super) fn add_straight(&mut self, ends: [usize; 2], choices: Choices) {
        self.add_edge(
            ends,
            CurveSpan::straight(self.vertices[ends[0]], self.vertices[ends[1]]),
            choices,
        );
    }

    /// Grows from node to node of a shaken 2 × 2 × 3 lattice, so that branches and cycles come about.
    fn lattice(choices: Choices) -> Self {
        let mut graph = Self {
            vertices: vec![DVec3::ZERO],
            edges: Vec::new(),
        };
        let mut nodes = vec![IVec3::ZERO];
        for choices in choices.one_or_more("several-edges", 14) {
            let (start, axis) = (
                nodes.len() - 1 - choices.index(nodes.len()),
                choices.index(3),
            );
            let rises = nodes[start][axis] == 0
                || axis == 2 && nodes[start].z == 1 && choices.index(2) == 1;
            let node = nodes[start] + IVec3::AXES[axis] * if rises { 1 } else { -1 };
            let end = nodes
                .iter()
                .position(|&known| known == node)
                .unwrap_or_else(|| {
                    nodes.push(node);
                    graph.add_vertex(
                        node.as_dvec3()
                            + DVec3::from([(); 3].map(|()| choices.real(0.0, -0.04..0.04))),
                    )
                });
            if graph
                .edges
                .iter()
                .any(|edge| edge.ends == [start, end] || edge.ends == [end, start])
            {
                continue;
            }
            let span = CurveSpan::open(Space::Full, choices).derived(true, choices);
            if span.keeps_within(STRAY) {
                let span = span.between(
                    graph.vertices[start],
                    graph.vertices[end],
                    choices.real(0.0, 0.0..TAU),
                );
                graph.add_edge([start, end], span, choices);
            } else {
                graph.add_straight([start, end], choices);
            }
        }
        graph
    }

    /// One closed curve, cut into edges. One may be left out, and spokes may rise to a hub.
    fn ring(choices: Choices) -> Self {
        let ring = CurveSpan::closed(choices).derived(false, choices);
        let pieces = 1 + choices.count("several-edges", 2);
        let start = if ring.curve.is_periodic() && choices.flag("across-seam") {
            choices.real(0.3, 0.05..0.95)
        } else {
            0.0
        };
        let inner =
            (1..pieces).map(|cut| (cut as f64 + choices.real(0.4, -0.4..0.4)) / pieces as f64);
        let cuts: Vec<f64> = std::iter::once(0.0)
            .chain(inner)
            .chain([1.0])
            .map(|cut| cut + start)
            .collect();
        let vertices = cuts[..pieces].iter().map(|&cut| ring.point(cut)).collect();
        let kept = if pieces > 1 && choices.flag("open-ring") {
            pieces - 1
        } else {
            pieces
        };
        let edge = |index: usize| Edge {
            ends: [index, (index + 1) % pieces],
            span: ring.part(cuts[index], cuts[index + 1]),
            curve: 0,
            key: choices.nth(index).place(),
        };
        let mut graph = Self {
            vertices,
            edges: (0..kept).map(edge).collect(),
        };
        if choices.flag("spokes") {
            let hub = graph.add_vertex(DVec3::new(0.125, 0.0, 1.0));
            (0..pieces)
                .for_each(|rim| graph.add_straight([rim, hub], choices.at("spoke").nth(rim)));
        }
        graph
    }

    /// Closed walks that use each edge once in each direction, as the loops of a wire_shell do.
    /// A step is an edge, and whether it is taken from its first end.
    pub(super) fn walks(&self) -> Vec<Vec<(usize, bool)>> {
        let steps: Vec<(usize, bool)> = (0..self.edges.len())
            .flat_map(|edge| [(edge, true), (edge, false)])
            .collect();
        let start_of = |step: usize| self.edges[step / 2].ends[step % 2];
        // At each vertex, a walk leaves by the step that comes after the way back.
        let next = |step: usize| {
            let back = step ^ 1;
            let mut later = (1..=steps.len()).map(|ahead| (back + ahead) % steps.len());
            later
                .find(|&other| start_of(other) == start_of(back))
                .unwrap_or(back)
        };
        let mut taken = vec![false; steps.len()];
        let walk = |first: usize| {
            let fresh = std::iter::successors(Some(first), |&step| Some(next(step)))
                .take_while(|&step| !std::mem::replace(&mut taken[step], true));
            fresh.map(|step| steps[step]).collect::<Vec<_>>()
        };
        (0..steps.len())
            .map(walk)
            .filter(|walk| !walk.is_empty())
            .collect()
    }
}
