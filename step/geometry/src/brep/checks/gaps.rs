//! Vertices lie on their edges, and edges on their faces.
//!
//! A reader must widen its tolerance to close a gap, or leave the solid open. One vertex, edge or
//! surface that is out of place opens several gaps, so each gap is put down to whichever of its
//! elements has the most.

use rustc_hash::FxHashMap;

use crate::Measured;
use crate::brep::defect::{Defect, DefectKind, Element};
use crate::brep::edge::Paths;
use crate::brep::face::FaceReport;
use crate::brep::input::Brep;
use crate::brep::scales::Scales;

/// One defect for each vertex that is off some edge, with the edge that it is farthest from.
pub(in crate::brep) fn vertices_on_edges(
    brep: &Brep,
    paths: &Paths,
    scales: &Scales,
) -> Vec<Defect> {
    let mut gaps = Vec::new();
    for (edge, path) in paths.iter().enumerate() {
        let ends = path
            .iter()
            .flat_map(|path| brep.edges[edge].vertices.into_iter().zip(path.vertex_gaps));
        for (vertex, gap) in ends.filter(|&(_, gap)| gap > scales.uncertainty) {
            let defect = |at, other| {
                Defect::new(
                    DefectKind::VertexOffEdge,
                    at,
                    brep.vertices[vertex],
                    Measured::Length(gap),
                )
                .with(other)
            };
            let (vertex, edge) = (Element::Vertex(vertex), Element::Edge(edge));
            gaps.push(vec![defect(vertex, edge), defect(edge, vertex)]);
        }
    }
    blame(gaps, scales)
}

/// Gaps that an edge's distance from its own vertices explains are left out.
pub(in crate::brep) fn edges_on_faces(
    brep: &Brep,
    paths: &Paths,
    reports: &[FaceReport],
    scales: &Scales,
) -> Vec<Defect> {
    let mut gaps = Vec::new();
    for (face, report) in reports.iter().enumerate() {
        let face = Element::Face(face);
        for gap in report
            .edge_gaps
            .iter()
            .filter(|gap| gap.distance > scales.uncertainty)
        {
            let Some(path) = &paths[gap.edge] else {
                continue;
            };
            let is_wide = |gap: f64| gap > scales.widest_gap;
            if is_wide(path.vertex_gap()) && gap.distance <= 4.0 * path.vertex_gap() {
                continue;
            }
            let (near, edge) = (path.point(gap.station), Element::Edge(gap.edge));
            let defect = |kind, at, other| {
                Defect::new(kind, at, near, Measured::Length(gap.distance)).with(other)
            };
            let mut causes = vec![defect(DefectKind::EdgeOffFace, edge, face)];
            let ends = [0.0, path.last_station()]
                .into_iter()
                .zip(brep.edges[gap.edge].vertices);
            let at_end = ends
                .filter(|&(station, _)| path.point(station).distance(near) <= 1e-2 * path.length);
            causes.extend(
                at_end
                    .map(|(_, it)| defect(DefectKind::VertexOffFace, Element::Vertex(it), face))
                    .take(1),
            );
            causes.push(defect(DefectKind::FaceOffEdges, face, edge));
            gaps.push(causes);
        }
        for &(vertex, gap) in report
            .vertex_gaps
            .iter()
            .filter(|(_, gap)| *gap > scales.uncertainty)
        {
            let (at, near) = (Element::Vertex(vertex), brep.vertices[vertex]);
            gaps.push(vec![
                Defect::new(DefectKind::VertexOffFace, at, near, Measured::Length(gap)).with(face),
            ]);
        }
    }
    blame(gaps, scales)
}

/// Each gap comes with its possible causes, the likeliest first. Errors and warnings are kept apart.
fn blame(gaps: Vec<Vec<Defect>>, scales: &Scales) -> Vec<Defect> {
    let width = |defect: &Defect| defect.measured.value(1.0);
    let key = |defect: &Defect| (defect.at, width(defect) > scales.widest_gap);
    let mut counts: FxHashMap<_, usize> = FxHashMap::default();
    gaps.iter()
        .flatten()
        .for_each(|cause| *counts.entry(key(cause)).or_default() += 1);
    let likeliest = |causes: Vec<Defect>| {
        causes
            .into_iter()
            .rev()
            .max_by_key(|cause| counts[&key(cause)])
    };
    let mut defects: Vec<Defect> = gaps.into_iter().filter_map(likeliest).collect();
    defects.sort_by(|a, b| a.at.cmp(&b.at).then(width(b).total_cmp(&width(a))));
    defects.dedup_by_key(|defect| defect.at);
    defects
}
