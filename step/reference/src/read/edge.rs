//! Edges: the stretch of a curve between two vertices.

use glam::DVec3;
use step_ats_entities::Entity;
use step_ats_entities::kinds::*;

use super::Reader;
use step_ats_geometry::curves::{Course, Mark, PiecewiseCurve};

/// One oriented_edge may not refer to another, so a longer chain is a fault that is reported.
const MOST_ORIENTATIONS: usize = 16;

pub(crate) struct Edge<'m> {
    pub entity: Entity<'m>,
    /// Where the start and the end vertex are.
    pub vertices: [DVec3; 2],
    /// From the curve's nearest point to the start, to its nearest point to the end.
    pub path: PiecewiseCurve,
    pub course: Course,
}

impl<'m> Reader<'m> {
    pub fn edge(&mut self, entity: Entity<'m>) -> Option<Edge<'m>> {
        self.work.earn(3);
        let curve = self.curve(entity.entity(EDGE_CURVE::EDGE_GEOMETRY)?)?;
        let ends = [EDGE::EDGE_START, EDGE::EDGE_END];
        let [start, end] = ends.map(|end| self.point(entity.entity(end)?));
        let vertices = [start?, end?];
        let same_sense = entity.boolean(EDGE_CURVE::SAME_SENSE)?;
        let tolerance = self.tolerance_at(vertices[0]);
        let stretch = curve.between(vertices.map(Mark::Point), same_sense, tolerance, &self.work);
        let stretch = self.unless_failed(entity, stretch)?;
        Some(Edge {
            entity,
            vertices,
            path: stretch.path,
            course: stretch.course,
        })
    }
}

/// The edge under any oriented_edges, and whether they keep its direction.
pub(crate) fn unoriented(mut edge: Entity<'_>) -> Option<(Entity<'_>, bool)> {
    let mut forward = true;
    for _ in 0..MOST_ORIENTATIONS {
        if !edge.is(ORIENTED_EDGE) {
            return Some((edge, forward));
        }
        forward = forward == edge.boolean(ORIENTED_EDGE::ORIENTATION)?;
        edge = edge.entity(ORIENTED_EDGE::EDGE_ELEMENT)?;
    }
    None
}

/// The start and the end of an edge, which an oriented_edge derives from its element.
pub(crate) fn vertices(edge: Entity<'_>) -> [Option<Entity<'_>>; 2] {
    let Some((edge, forward)) = unoriented(edge) else {
        return [None; 2];
    };
    let [start, end] = [EDGE::EDGE_START, EDGE::EDGE_END].map(|end| edge.entity(end));
    if forward { [start, end] } else { [end, start] }
}
