//! The edges of a connected_edge_set, or of a wire_shell, form one graph.

use rustc_hash::{FxHashMap, FxHashSet};
use step_ats_entities::Entity;
use step_ats_entities::kinds::*;

use crate::findings::Findings;
use crate::read::vertices;
use crate::walk::{edges_of_loops, members, values, vertices_of};
use crate::wireframe::rules::{EDGES_DISCONNECTED, WIRE_SHELL_DISCONNECTED};
use step_ats_geometry::Sets;

pub(in crate::wireframe) fn check(group: Entity<'_>, findings: &mut Findings) {
    let is_shell = group.is(WIRE_SHELL);
    let edges = match is_shell {
        true => edges_of_loops(&members(&[group], WIRE_SHELL::WIRE_SHELL_EXTENT)),
        false => group.entities(CONNECTED_EDGE_SET::CES_EDGES).collect(),
    };
    if let pieces @ [first, second, ..] = &pieces(&edges)[..] {
        let count = pieces.len();
        let message =
            format!("the edges form {count} pieces: no vertices link {first} to {second}");
        match is_shell {
            true => findings.warning(WIRE_SHELL_DISCONNECTED, group, message),
            false => findings.error(EDGES_DISCONNECTED, group, message),
        }
        .measured(count as f64);
    } else if let Some(vertex) = vertex_apart(group, &edges) {
        let message = format!("no edge links {vertex}, of a vertex_loop, to the rest of the shell");
        findings.warning(WIRE_SHELL_DISCONNECTED, group, message);
    }
}

/// The first vertex of a shell's vertex_loops that is on none of its edges. Without edges, it is
/// the second vertex.
fn vertex_apart<'m>(shell: Entity<'m>, edges: &[Entity<'m>]) -> Option<Entity<'m>> {
    let loops = members(&[shell], WIRE_SHELL::WIRE_SHELL_EXTENT);
    let dots = values(&loops, VERTEX_LOOP::LOOP_VERTEX);
    if dots.is_empty() || edges.is_empty() {
        return dots.get(1).copied();
    }
    let linked: FxHashSet<usize> = vertices_of(edges).iter().map(|it| it.index()).collect();
    dots.into_iter().find(|dot| !linked.contains(&dot.index()))
}

/// The first edge of each connected piece.
fn pieces<'m>(edges: &[Entity<'m>]) -> Vec<Entity<'m>> {
    let mut sets = Sets::new(edges.len());
    let mut first_edge_at = FxHashMap::default();
    for (index, &edge) in (0..).zip(edges) {
        for vertex in vertices(edge).into_iter().flatten() {
            let other = *first_edge_at.entry(vertex.index()).or_insert(index);
            sets.join(index, other);
        }
    }
    let firsts = (0..)
        .zip(edges)
        .filter(|&(index, _)| sets.lowest(index) == index);
    firsts.map(|(_, &edge)| edge).collect()
}
