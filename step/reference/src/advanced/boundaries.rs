//! The loops and edges of some faces, and the rules on them that parts 511 and 513 share.

use step_ats_entities::Entity;
use step_ats_entities::kinds::*;

use crate::Rule;
use crate::findings::{Findings, require_each};
use crate::read::shells::{length, plain_face, plain_shell, shells};
use crate::walk::{distinct, edges_of_loops, members, of_kind, values};

/// The faces that the closed_shells of some solids list.
///
/// ISO's rules look at the faces that a void derives. Those are oriented_faces, so the rules as
/// printed refuse every void.
pub(super) fn faces_of<'m>(solids: &[Entity<'m>]) -> Vec<Entity<'m>> {
    let named = solids.iter().flat_map(|&solid| shells(solid)).flatten();
    let shells = distinct(named.filter_map(plain_shell));
    members(&shells, CONNECTED_FACE_SET::CFS_FACES)
}

pub(super) fn loops_of<'m>(faces: &[Entity<'m>]) -> Vec<Entity<'m>> {
    let plain = distinct(faces.iter().filter_map(|&face| Some(plain_face(face)?.0)));
    values(&members(&plain, FACE::BOUNDS), FACE_BOUND::BOUND)
}

/// What bounds some faces. Each instance comes once.
pub(super) struct Boundaries<'m> {
    pub loops: Vec<Entity<'m>>,
    /// The edge_element of each oriented_edge.
    pub edges: Vec<Entity<'m>>,
    pub curves: Vec<Entity<'m>>,
    /// The vertex of each vertex_loop.
    pub lone_vertices: Vec<Entity<'m>>,
}

impl<'m> Boundaries<'m> {
    pub fn of(faces: &[Entity<'m>]) -> Self {
        let loops = loops_of(faces);
        let edges = edges_of_loops(&of_kind(&loops, EDGE_LOOP));
        Self {
            curves: values(&edges, EDGE_CURVE::EDGE_GEOMETRY),
            lone_vertices: values(&loops, VERTEX_LOOP::LOOP_VERTEX),
            loops,
            edges,
        }
    }

    /// An edge without a curve breaks the rule on curves too, as ISO's text has it.
    pub fn edges_are_edge_curves(&self, [on_edges, on_curves]: [Rule; 2], found: &mut Findings) {
        require_each(on_edges, &self.edges, &[EDGE_CURVE], "an edge", found);
        let role = "to have an allowed curve, an edge";
        require_each(on_curves, &self.edges, &[EDGE_CURVE], role, found);
    }
}

pub(super) fn vertices_are_cartesian(rule: Rule, vertices: &[Entity<'_>], found: &mut Findings) {
    require_each(rule, vertices, &[VERTEX_POINT], "a vertex", found);
    let points = values(vertices, VERTEX_POINT::VERTEX_GEOMETRY);
    require_each(rule, &points, &[CARTESIAN_POINT], "a vertex's point", found);
}

pub(super) fn polylines_have_three_points(rule: Rule, curves: &[Entity<'_>], found: &mut Findings) {
    for &curve in curves {
        if let Some(count) = length(curve, POLYLINE::POINTS).filter(|&count| count < 3) {
            let message = format!("this polyline must have three points or more, not {count}");
            found.error(rule, curve, message).measured(count as f64);
        }
    }
}
