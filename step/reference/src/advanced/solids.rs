//! What part 42 asks of the topology of a B-rep, whichever shape holds it.

use step_ats_entities::Entity;
use step_ats_entities::kinds::*;

use super::boundaries::{Boundaries, faces_of, loops_of};
use crate::bodies::{BodyKind, Source};
use crate::findings::{Findings, require_each};
use crate::occurrences::Graph;
use crate::read::shells::plain_face;
use crate::read::unoriented;
use crate::structure::rules::{BARE_TOPOLOGY, LOOP_KIND};
use crate::walk::{distinct, vertices_of};

pub(super) fn check(graph: &Graph<'_>, findings: &mut Findings) {
    // Part 512 has its own rules for all this.
    let is_wanted = |source: &&Source<'_>| {
        matches!(source.kind, BodyKind::FacetedSolid | BodyKind::CurvedSolid)
            && !source.holder.entity.is(FACETED_BREP_SHAPE_REPRESENTATION)
    };
    let sources = graph.sources.iter().filter(is_wanted);
    let solids = distinct(sources.map(|source| source.items[0])).into_iter();
    let (faceted, others): (Vec<_>, Vec<_>) = solids.partition(|solid| solid.is(FACETED_BREP));
    let loops = loops_of(&faces_of(&faceted));
    let role = "a loop of a faceted_brep";
    require_each(LOOP_KIND, &loops, &[POLY_LOOP], role, findings);

    let faces = faces_of(&others).into_iter();
    let faces = faces.filter_map(|face| Some(plain_face(face)?.0));
    // Part 511 asks more of the others.
    let faces = distinct(faces.filter(|face| !face.is(ADVANCED_FACE)));
    check_faces_with_edges(&faces, findings);
}

fn check_faces_with_edges(faces: &[Entity<'_>], findings: &mut Findings) {
    let boundaries = Boundaries::of(faces);
    let (kinds, role) = (
        [EDGE_LOOP, VERTEX_LOOP],
        "a loop of a B-rep that is no faceted_brep",
    );
    require_each(LOOP_KIND, &boundaries.loops, &kinds, role, findings);

    let edges = boundaries.edges.iter();
    let edges = distinct(edges.filter_map(|&edge| Some(unoriented(edge)?.0)));
    let vertices = [vertices_of(&edges), boundaries.lone_vertices].concat();
    for (all, kind, role) in [
        (faces, FACE_SURFACE, "a face of a solid"),
        (&edges, EDGE_CURVE, "an edge of a solid"),
        (&vertices, VERTEX_POINT, "a vertex of a solid"),
    ] {
        require_each(BARE_TOPOLOGY, all, &[kind], role, findings);
    }
}
