//! What can be styled in a solid or a wireframe.

use serde_json::{Value, json};

use super::styles::{self, Appearance};
use crate::assembly::Piece;
use crate::case_builder::{CaseBuilder, numbers};
use crate::choices::Choices;
use crate::faceted::{Solid, face_name};
use crate::frame::Frame;
use crate::wires::{EdgeBased, edge_name, graph_name, vertex_name};

/// An element that a viewer shows.
pub(super) struct Element {
    pub name: String,
    /// How an observation knows it.
    pub identity: Value,
    pub role: Role,
}

/// What an element is in its shape.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    OuterFace,
    VoidFace,
    Edge,
    Vertex,
}

impl Role {
    /// The keys of a style that apply to it.
    pub(super) fn style_keys(self) -> &'static [&'static str] {
        match self {
            Self::OuterFace => &["front", "back"],
            // Which side is the positive one depends on whether its shell's orientation is read.
            Self::VoidFace => &[],
            Self::Edge => &["curve"],
            Self::Vertex => &["point"],
        }
    }
}

pub(super) trait Shown: Piece {
    /// Its elements, always in the same order.
    fn elements(&self, name: &str, frame: &Frame) -> Vec<Element>;

    /// The members of a style assignment for it or for one of its elements.
    fn appearance(builder: &CaseBuilder, choices: Choices) -> Appearance;
}

impl Shown for Solid {
    fn elements(&self, name: &str, frame: &Frame) -> Vec<Element> {
        let faces = self.faces(frame).into_iter().map(|face| Element {
            name: face_name(name, face.shell, face.index),
            identity: json!({"element": "face", "centroid": numbers(face.area.centroid()), "normal": numbers(face.normal)}),
            role: if face.shell == 0 { Role::OuterFace } else { Role::VoidFace },
        });
        faces.collect()
    }

    fn appearance(builder: &CaseBuilder, choices: Choices) -> Appearance {
        styles::paint(builder, choices)
    }
}

impl Shown for EdgeBased {
    fn elements(&self, name: &str, frame: &Frame) -> Vec<Element> {
        let mut elements = Vec::new();
        for (index, graph) in self.graphs.iter().enumerate() {
            let name = graph_name(name, index);
            elements.extend(graph.edges.iter().enumerate().map(|(index, edge)| Element {
                name: edge_name(&name, index),
                identity: json!({"element": "curve", "centroid": numbers(edge.span.length(frame).centroid())}),
                role: Role::Edge,
            }));
        }
        // A vertex between differently styled edges has no defined style, so one stands for all.
        let name = vertex_name(&graph_name(name, 0), 0);
        let identity = json!({"element": "point", "centroid": numbers(frame.point(self.graphs[0].vertices[0]))});
        elements.push(Element {
            name,
            identity,
            role: Role::Vertex,
        });
        elements
    }

    fn appearance(builder: &CaseBuilder, choices: Choices) -> Appearance {
        let pen = styles::pen(builder, choices);
        let mut appearance = Appearance {
            written: json!([pen.written]),
            shown: json!({"curve": pen.shown}),
        };
        if choices.flag("marker") {
            let marker = styles::marker(builder, choices);
            appearance.written = json!([appearance.written[0], marker.written]);
            appearance.shown["point"] = marker.shown;
        }
        appearance
    }
}
