//! An edit against each rule of parts 501 and 502, and against each check of their edges.

use glam::DVec3;
use serde_json::{Value, json};

use super::graph::Graph;
use super::network::{
    EdgeBased, Network, ShellBased, curve_name, edge_name, graph_name, vertex_name,
};
use crate::choices::Choices;
use crate::curves::{Curve, CurveSpan};
use crate::frame::Frame;
use crate::mutation::{Mutation, MutationTarget};

const DIMENSIONS: &[&str] = &[
    "structure.dimension-mismatch",
    "structure.map-origin-outside-context",
];
const CROSSING: &str = "geometry.edges-intersect";

pub(crate) const EDGE_MUTATIONS: &[Mutation<EdgeBased>] = &[
    Mutation::new("501.WR1").edit(|target| target.add_foreign_item()),
    Mutation::new("501.WR2").edit(|target| target.leave_only_a_placement()),
    Mutation::new("501.WR3")
        .may(&["501.WR6"])
        .edit(edge_without_curve),
    Mutation::new("501.WR4")
        .damage(add_bar)
        .edit(two_point_polyline),
    Mutation::new("501.WR5")
        .may(&["501.WR7"])
        .edit(vertex_without_point),
    Mutation::new("501.WR6").damage(add_bar).edit(trimmed_curve),
    Mutation::new("501.WR7").edit(vertex_on_curve),
    Mutation::new("501.WR8").edit(|target| target.map_a_plain_shape()),
    Mutation::new("501.WR9")
        .may(DIMENSIONS)
        .edit(|target| target.change_dimension()),
    Mutation::new("geometry.vertex-off-curve")
        .damage(add_bar)
        .edit(lift_vertex),
    Mutation::new("geometry.edge-sense")
        .damage(add_bar)
        .edit(flip_sense),
    Mutation::new("geometry.edge-degenerate")
        .may(&[CROSSING])
        .damage(add_bar)
        .edit(collapse_edge),
    Mutation::new("geometry.edge-self-intersection").damage(add_knot),
    Mutation::new(CROSSING).damage(add_crossing),
    Mutation::new("geometry.edges-disconnected").damage(add_two_bars),
    Mutation::warning("geometry.polyline-repeated-point")
        .damage(add_bar)
        .edit(|target| set_polyline(target, &[0, 0, 1])),
];

pub(crate) const SHELL_MUTATIONS: &[Mutation<ShellBased>] = &[
    Mutation::new("502.WR1").edit(|target| target.add_foreign_item()),
    Mutation::new("502.WR2").edit(|target| target.leave_only_a_placement()),
    Mutation::new("502.WR3")
        .may(&["502.WR5"])
        .edit(edge_without_curve),
    Mutation::new("502.WR4")
        .damage(add_bar)
        .edit(two_point_polyline),
    Mutation::new("502.WR5").damage(add_bar).edit(trimmed_curve),
    Mutation::new("502.WR6")
        .may(&["502.WR7", "502.WR8", "502.WR9"])
        .edit(vertex_without_point),
    Mutation::new("502.WR7")
        .may(&["502.WR9"])
        .edit(vertex_on_curve),
    Mutation::new("502.WR8")
        .may(&["502.WR9"])
        .edit(|target| add_vertex_loop(target, json!({"vertex": {}}))),
    Mutation::new("502.WR9").edit(|target| add_vertex_loop(target, stray_vertex(target))),
    Mutation::new("502.WR10")
        .may(&["502.WR11"])
        .edit(|target| add_vertex_shell(target, json!({"vertex": {}}))),
    Mutation::new("502.WR11").edit(|target| add_vertex_shell(target, stray_vertex(target))),
    Mutation::new("502.WR12").edit(|target| target.map_a_plain_shape()),
    Mutation::new("502.WR13")
        .may(DIMENSIONS)
        .edit(|target| target.change_dimension()),
    Mutation::new("geometry.loop-open")
        .damage(add_bar)
        .edit(|target| {
            let bar = target.last_graph();
            let step =
                json!({"oriented_edge": {"edge_element": edge_name(&bar, 0), "orientation": true}});
            target
                .builder
                .edit(&format!("{bar}.loop0"), json!({"edge_list": [step]}));
        }),
    Mutation::new("geometry.vertex-off-curve")
        .damage(add_bar)
        .edit(lift_vertex),
    Mutation::new(CROSSING).damage(add_crossing),
    Mutation::warning("geometry.wire-shell-disconnected").damage(add_two_bars),
];

/// Where a graph that is to be damaged goes: clear of the unit ball, and so of the others.
const BESIDE: Frame = Frame::at(DVec3::new(1.05, 0.0, 0.0), 0.125);

/// A zigzag whose first and last stroke cross.
const CROSSED: [DVec3; 4] = [
    DVec3::ZERO,
    DVec3::new(1.0, 1.0, 0.0),
    DVec3::X,
    DVec3::new(0.0, 0.75, 0.0),
];

fn add_straight_edges<const S: bool>(
    network: &mut Network<S>,
    vertices: &[DVec3],
    edges: &[[usize; 2]],
    choices: Choices,
) {
    let mut graph = Graph {
        vertices: vertices.to_vec(),
        edges: Vec::new(),
    };
    edges
        .iter()
        .for_each(|&ends| graph.add_straight(ends, choices));
    network.graphs.push(graph.moved(&BESIDE));
}

fn add_bar<const S: bool>(network: &mut Network<S>, choices: Choices) {
    add_straight_edges(
        network,
        &[
            DVec3::ZERO,
            DVec3::new(1.0, choices.real(0.0, -1.0..1.0), 0.0),
        ],
        &[[0, 1]],
        choices,
    );
}

fn add_two_bars<const S: bool>(network: &mut Network<S>, choices: Choices) {
    add_straight_edges(network, &CROSSED, &[[0, 3], [1, 2]], choices);
}

fn add_crossing<const S: bool>(network: &mut Network<S>, choices: Choices) {
    add_straight_edges(network, &CROSSED, &[[0, 1], [1, 2], [2, 3]], choices);
}

fn add_knot<const S: bool>(network: &mut Network<S>, choices: Choices) {
    let mut graph = Graph {
        vertices: vec![CROSSED[0], CROSSED[3]],
        edges: Vec::new(),
    };
    graph.add_edge(
        [0, 1],
        CurveSpan::whole(Curve::Polyline(CROSSED.to_vec())),
        choices,
    );
    network.graphs.push(graph.moved(&BESIDE));
}

impl<const S: bool> MutationTarget<'_, Network<S>> {
    fn last_graph(&self) -> String {
        graph_name(self.name, self.piece.graphs.len() - 1)
    }

    /// Where a vertex of the last graph is.
    fn end(&self, vertex: usize) -> DVec3 {
        self.piece.graphs[self.piece.graphs.len() - 1].vertices[vertex]
    }

    fn edit_bar(&mut self, changes: Value) {
        self.builder
            .edit(&edge_name(&self.last_graph(), 0), changes);
    }

    fn move_end(&mut self, to: DVec3) {
        self.builder.edit(
            &vertex_name(&self.last_graph(), 1),
            json!({"vertex_geometry": self.point(to)}),
        );
    }

    /// The name and the place of a vertex of the first graph, which has edges.
    fn any_vertex(&self) -> (String, DVec3) {
        let vertices = &self.piece.graphs[0].vertices;
        let index = self.choices.index(vertices.len());
        (
            vertex_name(&graph_name(self.name, 0), index),
            vertices[index],
        )
    }

    fn point_on_curve(&self, at: DVec3) -> Value {
        let line = CurveSpan::straight(at, at + DVec3::X).write_curve(
            &self.place,
            self.builder,
            self.choices,
        );
        json!({"point_on_curve": {"basis_curve": line, "point_parameter": 0}})
    }
}

fn edge_without_curve<const S: bool>(target: &mut MutationTarget<Network<S>>) {
    let edge = target.choices.index(target.piece.graphs[0].edges.len());
    target.builder.edit(
        &edge_name(&graph_name(target.name, 0), edge),
        json!({"as": "edge"}),
    );
}

fn vertex_without_point<const S: bool>(target: &mut MutationTarget<Network<S>>) {
    target
        .builder
        .edit(&target.any_vertex().0, json!({"as": "vertex"}));
}

fn vertex_on_curve<const S: bool>(target: &mut MutationTarget<Network<S>>) {
    let (vertex, at) = target.any_vertex();
    target.builder.edit(
        &vertex,
        json!({"vertex_geometry": target.point_on_curve(at)}),
    );
}

fn set_polyline<const S: bool>(target: &mut MutationTarget<Network<S>>, vertices: &[usize]) {
    let points: Value = vertices
        .iter()
        .map(|&vertex| target.point(target.end(vertex)))
        .collect();
    target.edit_bar(json!({"edge_geometry": {"polyline": {"points": points}}}));
}

fn two_point_polyline<const S: bool>(target: &mut MutationTarget<Network<S>>) {
    set_polyline(target, &[0, 1]);
}

/// The trimmed curve may stand under replicas and offsets, which do not make it valid.
fn trimmed_curve<const S: bool>(target: &mut MutationTarget<Network<S>>) {
    let trimmed = CurveSpan::whole(Curve::Trimmed(Box::new(CurveSpan::new(
        Curve::Line(1.0),
        [0.0, 1.0],
    ))));
    let span = trimmed
        .derived(false, target.choices)
        .between(target.end(0), target.end(1), 0.0);
    let curve = span.write_curve(&target.place, target.builder, target.choices);
    target
        .builder
        .add(curve_name(&target.last_graph(), 0), curve);
}

fn lift_vertex<const S: bool>(target: &mut MutationTarget<Network<S>>) {
    target.move_end(target.end(1) + DVec3::Z * target.choices.one_of(&[0.03, -1e-3, 1e-5]));
}

fn collapse_edge<const S: bool>(target: &mut MutationTarget<Network<S>>) {
    target.move_end(target.end(0));
}

fn flip_sense<const S: bool>(target: &mut MutationTarget<Network<S>>) {
    let edge = target
        .builder
        .definition(&edge_name(&target.last_graph(), 0));
    target.edit_bar(json!({"same_sense": edge["edge_curve"]["same_sense"] == false}));
}

fn stray_vertex(target: &MutationTarget<ShellBased>) -> Value {
    json!({"vertex_point": {"vertex_geometry": target.point_on_curve(BESIDE.origin)}})
}

fn add_vertex_loop(target: &mut MutationTarget<ShellBased>, vertex: Value) {
    let added = json!({"wire_shell_extent": [{"vertex_loop": {"loop_vertex": vertex}}]});
    target
        .builder
        .edit(&graph_name(target.name, 0), json!({"add": added}));
}

fn add_vertex_shell(target: &mut MutationTarget<ShellBased>, vertex: Value) {
    let shell =
        json!({"vertex_shell": {"vertex_shell_extent": {"vertex_loop": {"loop_vertex": vertex}}}});
    target
        .builder
        .edit(target.name, json!({"add": {"sbwm_boundary": [shell]}}));
}
