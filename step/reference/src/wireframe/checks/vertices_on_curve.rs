//! Both vertices of an edge lie on its curve.

use crate::read::rules::VERTEX_OFF_CURVE;
use crate::read::vertices;
use crate::read::{Edge, Reader};

/// Whether the edge passes.
pub(in crate::wireframe) fn check(edge: &Edge<'_>, reader: &mut Reader<'_>) -> bool {
    let mut passes = true;
    for (end, foot) in edge.path.ends().into_iter().enumerate() {
        let points = [edge.vertices[end], foot];
        passes &= !reader.report_gap(VERTEX_OFF_CURVE, edge.entity, points, |gap| {
            let vertex = vertices(edge.entity)[end].map(|vertex| format!(" {vertex}"));
            format!(
                "the vertex{} is {gap} off the edge's curve",
                vertex.unwrap_or_default()
            )
        });
    }
    passes
}
