//! The geometry checks, one to a file.

pub(super) mod closed;
pub(super) mod connected;
pub(super) mod inner_loops;
pub(super) mod loop_degenerate;
pub(super) mod loop_direction;
pub(super) mod loop_on_plane;
pub(super) mod loops_apart;
pub(super) mod manifold_edges;
pub(super) mod manifold_vertices;
pub(super) mod orientation;
pub(super) mod self_intersection;
pub(super) mod t_junctions;
pub(super) mod voids_apart;
pub(super) mod voids_inside;
