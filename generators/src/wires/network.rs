//! Wireframe models with topology, as connected edge sets or as shells.

use glam::DVec3;
use serde_json::{Value, json};

use super::graph::{Edge, Graph};
use super::{apart, measures};
use crate::assembly::Piece;
use crate::case_builder::CaseBuilder;
use crate::choices::Choices;
use crate::frame::{Frame, Space};

pub(crate) type EdgeBased = Network<false>;
pub(crate) type ShellBased = Network<true>;

/// Graphs that keep apart. With shells, a graph may be a lone vertex.
#[derive(Clone, Debug)]
pub(crate) struct Network<const SHELLS: bool> {
    pub graphs: Vec<Graph>,
}

pub(crate) fn graph_name(model: &str, graph: usize) -> String {
    format!("{model}.g{graph}")
}

pub(crate) fn vertex_name(graph: &str, vertex: usize) -> String {
    format!("{graph}.v{vertex}")
}

pub(crate) fn edge_name(graph: &str, edge: usize) -> String {
    format!("{graph}.e{edge}")
}

pub(crate) fn curve_name(graph: &str, edge: usize) -> String {
    format!("{graph}.c{edge}")
}

impl<const SHELLS: bool> Piece for Network<SHELLS> {
    const REPRESENTATION: &'static str = match SHELLS {
        true => "shell_based_wireframe_shape_representation",
        false => "edge_based_wireframe_shape_representation",
    };
    const SPACE: Space = Space::Full;

    fn generate(choices: Choices) -> Self {
        let mut parts = choices.one_or_more("several-graphs", 3);
        let with_edges = parts.len();
        if SHELLS {
            parts.extend(choices.some(["vertex-shell", "vertex-shell"], 2));
        }
        let graph =
            |(index, (&choices, place)): (usize, (&Choices, Frame))| match index < with_edges {
                true => Graph::generate(choices).moved(&place),
                false => Graph {
                    vertices: vec![place.origin],
                    edges: Vec::new(),
                },
            };
        Self {
            graphs: parts
                .iter()
                .zip(apart(&parts, Space::Full))
                .enumerate()
                .map(graph)
                .collect(),
        }
    }

    fn write(&self, name: &str, place: &Frame, builder: &mut CaseBuilder, choices: Choices) {
        let mut members = Vec::new();
        for (index, graph) in self.graphs.iter().enumerate() {
            let (name, choices) = (graph_name(name, index), choices.at("graph").nth(index));
            let senses = graph.write_edges(&name, place, builder, choices);
            let instance = match SHELLS {
                true => graph.shell(&name, &senses, builder, choices),
                false => {
                    let edges: Value = (0..graph.edges.len())
                        .map(|edge| edge_name(&name, edge))
                        .collect();
                    json!({"connected_edge_set": {"ces_edges": edges}})
                }
            };
            members.push(builder.add(name, instance));
        }
        builder.add(
            name,
            match SHELLS {
                true => json!({"shell_based_wireframe_model": {"sbwm_boundary": members}}),
                false => json!({"edge_based_wireframe_model": {"ebwm_boundary": members}}),
            },
        );
    }

    fn expect(placed: &[(&Self, Frame)]) -> Value {
        let graphs: Vec<(&Graph, &Frame)> = placed
            .iter()
            .flat_map(|(network, frame)| network.graphs.iter().map(move |graph| (graph, frame)))
            .collect();
        let spans = graphs
            .iter()
            .flat_map(|&(graph, frame)| graph.edges.iter().map(move |edge| (&edge.span, frame)));
        let spans: Vec<_> = spans.collect();
        let lone = graphs.iter().filter(|(graph, _)| graph.edges.is_empty());
        let free: Vec<DVec3> = lone
            .map(|(graph, frame)| frame.point(graph.vertices[0]))
            .collect();
        let mut expected = measures(&spans, &free);
        expected["vertices"] = json!(
            graphs
                .iter()
                .map(|(graph, _)| graph.vertices.len())
                .sum::<usize>()
        );
        expected["edges"] = json!(spans.len());
        if SHELLS {
            expected["shells"] = json!(graphs.len());
        }
        expected
    }
}

impl Graph {
    /// Writes the vertices and edges, and returns each edge's same_sense.
    fn write_edges(
        &self,
        name: &str,
        place: &Frame,
        builder: &mut CaseBuilder,
        choices: Choices,
    ) -> Vec<bool> {
        for (index, &vertex) in self.vertices.iter().enumerate() {
            let point = point(vertex, place, builder, choices.nth(index));
            builder.add(
                vertex_name(name, index),
                json!({"vertex_point": {"vertex_geometry": point}}),
            );
        }
        let write = |(index, edge): (usize, &Edge)| {
            let choices = choices.moved_to(edge.key);
            if edge.curve == index {
                builder.add(
                    curve_name(name, index),
                    edge.span.write_curve(place, builder, choices),
                );
            }
            let same_sense = !choices.writing().flag("same-sense-false");
            let [start, end] = [!same_sense, same_sense]
                .map(|second| vertex_name(name, edge.ends[usize::from(second)]));
            builder.add(
                edge_name(name, index),
                json!({"edge_curve": {
                    "edge_start": start,
                    "edge_end": end,
                    "edge_geometry": curve_name(name, edge.curve),
                    "same_sense": same_sense,
                }}),
            );
            same_sense
        };
        self.edges.iter().enumerate().map(write).collect()
    }

    fn shell(
        &self,
        name: &str,
        senses: &[bool],
        builder: &mut CaseBuilder,
        choices: Choices,
    ) -> Value {
        let vertex_loop = json!({"vertex_loop": {"loop_vertex": vertex_name(name, 0)}});
        if self.edges.is_empty() {
            return json!({"vertex_shell": {"vertex_shell_extent": vertex_loop}});
        }
        let oriented = |&(edge, forwards): &(usize, bool)| json!({"oriented_edge": {"edge_element": edge_name(name, edge), "orientation": forwards == senses[edge]}});
        let mut loops = Vec::new();
        for (index, mut walk) in self.walks().into_iter().enumerate() {
            let turn = choices.writing().count("rotated-loop", walk.len() - 1);
            walk.rotate_left(turn);
            let edges: Value = walk.iter().map(oriented).collect();
            loops.push(builder.add(
                format!("{name}.loop{index}"),
                json!({"edge_loop": {"edge_list": edges}}),
            ));
        }
        if choices.writing().chance("vertex-loop", 0.3) {
            loops.push(builder.add(format!("{name}.dot"), vertex_loop));
        }
        json!({"wire_shell": {"wire_shell_extent": loops}})
    }
}

/// A cartesian_point, or replicas of one.
fn point(own: DVec3, place: &Frame, builder: &CaseBuilder, choices: Choices) -> Value {
    let mut point = place.point(own);
    let mut operators = Vec::new();
    for choices in choices
        .writing()
        .some(["point-replica", "nested-derivation"], 2)
    {
        let operator = builder.any_operator(place, choices);
        point = operator.inverse().point(point);
        operators.push(builder.operator(&operator, choices));
    }
    let replica = |parent, operator| json!({"point_replica": {"parent_pt": parent, "transformation": operator}});
    operators.into_iter().rfold(builder.point(point), replica)
}
