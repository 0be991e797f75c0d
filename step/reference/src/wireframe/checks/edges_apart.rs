//! The edges of one model meet only at their vertices.

use step_ats_entities::Entity;

use crate::read::{Edge, Reader, short};
use crate::wireframe::rules::{EDGE_SELF_INTERSECTION, EDGES_INTERSECT};
use step_ats_geometry::curves::{self, Strand};

pub(in crate::wireframe) fn check(model: Entity<'_>, edges: &[&Edge<'_>], reader: &mut Reader<'_>) {
    let strands = edges.iter().map(|edge| Strand {
        path: &edge.path,
        vertices: edge.vertices,
    });
    let strands: Vec<Strand<'_>> = strands.collect();
    let found = curves::crossings(&strands, reader.context.uncertainty, &reader.work);
    let assumed = reader.context.assumption();
    for crossing in reader.unless_failed(model, found).unwrap_or_default() {
        let (edge, other) = (edges[crossing.strand].entity, edges[crossing.other].entity);
        let at = crossing.at.to_array().map(short).join(", ");
        if edge == other {
            let message = format!("the edge meets itself at ({at}){assumed}");
            reader.findings.error(EDGE_SELF_INTERSECTION, edge, message);
        } else {
            let message =
                format!("the edge meets {other} at ({at}), and not just end to end{assumed}");
            reader.findings.error(EDGES_INTERSECT, edge, message);
        }
    }
}
