//! The rules on edges and vertices that parts 501 and 502 share, under different numbers.

use glam::DVec3;
use step_ats_entities::Entity;
use step_ats_entities::kinds::*;

use super::rules::POLYLINE_REPEATED_POINT;
use super::validity::{EDGE_CURVE_IN_3D, VERTEX_POINT_IN_3D};
use crate::findings::{Findings, require_each};
use crate::read::shells::length;
use crate::representation::Representation;
use crate::walk::{of_kind, values};
use crate::{Rule, placement};

pub(super) fn edges_are_edge_curves(rule: Rule, edges: &[Entity<'_>], findings: &mut Findings) {
    require_each(rule, edges, &[EDGE_CURVE], "an edge", findings);
}

pub(super) fn polylines_have_three_points(
    rule: Rule,
    edges: &[Entity<'_>],
    shape: &Representation<'_>,
    findings: &mut Findings,
) {
    for polyline in of_kind(&values(edges, EDGE_CURVE::EDGE_GEOMETRY), POLYLINE) {
        let Some(count) = length(polyline, POLYLINE::POINTS) else {
            continue;
        };
        if count <= 2 {
            let message = format!("an edge's polyline must have more than two points, not {count}");
            findings
                .error(rule, polyline, message)
                .measured(count as f64);
        } else if shape.is_intact(polyline) {
            let count = distinct_points(polyline, shape.context.uncertainty);
            if count <= 2 {
                let message = format!(
                    "an edge's polyline should have more than two distinct points, not {count}"
                );
                findings
                    .warning(POLYLINE_REPEATED_POINT, polyline, message)
                    .measured(count as f64);
            }
        }
    }
}

/// How many distinct points a polyline has, up to three.
fn distinct_points(polyline: Entity<'_>, uncertainty: f64) -> usize {
    let mut distinct: Vec<DVec3> = Vec::new();
    for point in polyline
        .entities(POLYLINE::POINTS)
        .filter_map(placement::point)
    {
        if distinct.len() < 3
            && distinct
                .iter()
                .all(|seen| seen.distance(point) > uncertainty)
        {
            distinct.push(point);
        }
    }
    distinct.len()
}

/// An edge without a curve fails too, since the standard's function is FALSE for `?`.
pub(super) fn curves_are_valid(rule: Rule, edges: &[Entity<'_>], findings: &mut Findings) {
    require_each(
        rule,
        edges,
        &[EDGE_CURVE],
        "to have a valid curve, an edge",
        findings,
    );
    EDGE_CURVE_IN_3D.require(rule, values(edges, EDGE_CURVE::EDGE_GEOMETRY), findings);
}

pub(super) fn vertices_are_vertex_points(
    rule: Rule,
    vertices: &[Entity<'_>],
    found: &mut Findings,
) {
    require_each(rule, vertices, &[VERTEX_POINT], "a vertex", found);
}

/// A vertex without a point fails too, since the standard's function is FALSE for `?`.
pub(super) fn points_are_valid(rule: Rule, vertices: &[Entity<'_>], findings: &mut Findings) {
    require_each(
        rule,
        vertices,
        &[VERTEX_POINT],
        "to have a valid point, a vertex",
        findings,
    );
    VERTEX_POINT_IN_3D.require(
        rule,
        values(vertices, VERTEX_POINT::VERTEX_GEOMETRY),
        findings,
    );
}
