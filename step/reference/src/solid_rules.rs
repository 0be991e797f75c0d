//! The geometry checks of solids, whether their faces are flat or curved.

/// Ends the message of a warning that would be an error by the standard's text alone.
pub(crate) const HABIT: &str =
    ". The meaning is clear and CAD systems write this, so it is only a warning";

rules! {
    OFF_SURFACE = "geometry.off-surface":
        "The edges and vertices of a face lie on its surface, within the uncertainty. A wider gap \
         up to `--max-gap` is a warning. Part 59: gap_between_edge_and_base_surface, \
         gap_between_vertex_and_base_surface.";
    PCURVE_MISMATCH = "geometry.pcurve-mismatch":
        "Each pcurve of an edge gives the points of its 3D curve, within the uncertainty, and in \
         the same direction. A wider gap up to `--max-gap`, or the other direction, is a warning. \
         Part 59: gap_between_pcurves_related_to_an_edge.";
    LOOP_SELF_INTERSECTION = "geometry.loop-self-intersection":
        "A loop does not cross itself or touch itself. A poly_loop does not run back along itself \
         either: a hole is a loop of its own, not joined to the outer loop by a cut. An edge_loop \
         may have a seam and come back to a vertex, and gets a warning if it only touches itself. \
         Part 59: self_intersecting_loop.";
    LOOPS_INTERSECT = "geometry.loops-intersect":
        "The loops of one face neither cross nor touch each other, not even in a point. In a \
         curved solid, loops that only touch get a warning. Part 59: intersecting_loops_in_face.";
    INNER_LOOP_OUTSIDE = "geometry.inner-loop-outside":
        "Each inner loop of a face lies inside the face's outer loop. Part 59: wrongly_placed_loop.";
    INNER_LOOP_NESTED = "geometry.inner-loop-nested":
        "No inner loop of a face lies inside another. An island in a hole is a face of its own. \
         Part 59: wrongly_placed_loop.";
    OUTER_BOUND = "geometry.outer-bound":
        "A face_outer_bound encloses its face. A hole does not, nor does a circle round a \
         cylinder. The loops themselves show where the face is, so this is a warning.";
    FACE_UNBOUNDED = "geometry.face-unbounded":
        "The loops of a face bound one finite piece of its surface. One circle round a cylinder \
         does not. A lone vertex_loop does only on a closed surface, such as a sphere.";
    LOOP_DIRECTION = "geometry.loop-direction":
        "Seen against its normal, a face is on the left of each loop: the outer loop runs \
         anticlockwise and each inner loop clockwise. The normal is that of the surface, reversed \
         if same_sense is .F.; a loop is reversed if its bound's orientation is .F. Part 59: \
         inconsistent_face_and_surface_normals.";
    FACE_FOLDS_BACK = "geometry.face-folds-back":
        "On a sphere or torus, a wrong same_sense selects the rest of the surface. That breaks no \
         rule, so a face that takes most of its surface and meets all its neighbours in knife \
         edges gets this warning. Part 59: steep_angle_between_adjacent_faces.";
    SHELL_OPEN = "geometry.shell-open":
        "Each edge of a closed_shell has a face on both sides. Faces with edge_loops must share \
         the very same edge. In poly_loops, points within the uncertainty of each other count as \
         one vertex. Part 59: open_closed_shell, free_edge.";
    NON_MANIFOLD_EDGE = "geometry.non-manifold-edge":
        "No edge of a shell is used more than twice. Part 59: non_manifold_at_edge.";
    NON_MANIFOLD_VERTEX = "geometry.non-manifold-vertex":
        "The faces at a vertex of a shell form one fan. Two parts of a solid may not touch in a \
         point. Such a vertex also breaks Euler's formula. Part 59: non_manifold_at_vertex.";
    SHELL_DISCONNECTED = "geometry.shell-disconnected":
        "A closed_shell is in one piece. A second body is a solid of its own, and a hollow is a \
         void. Part 59: disconnected_face_set.";
    SHELL_ORIENTATION = "geometry.shell-orientation":
        "All faces of a shell point to the same side of it, so that the two faces at an edge run \
         along it in opposite directions. Part 59: inconsistent_adjacent_face_normals.";
    SHELL_INSIDE_OUT = "geometry.shell-inside-out":
        "The faces of a closed_shell point out of the volume that it encloses. That holds for the \
         closed_shell of a void too, which its oriented_closed_shell then reverses. Several CAD \
         systems write the voids of curved solids the other way, so there it is a warning. Part 59: \
         inconsistent_face_and_closed_shell_normals, wrongly_oriented_void.";
    SHELL_SELF_INTERSECTION = "geometry.shell-self-intersection":
        "The faces of a shell meet only at the edges and vertices that they share. In a curved \
         solid, faces that only touch get a warning. Part 59: self_intersecting_shell.";
    VOID_MEETS_OUTER = "geometry.void-meets-outer":
        "A void neither crosses nor touches the outer shell. Part 59: intersecting_shells_in_solid.";
    VOIDS_INTERSECT = "geometry.voids-intersect":
        "Two voids of a solid neither cross nor touch each other. Part 59: \
         intersecting_shells_in_solid.";
    VOID_OUTSIDE = "geometry.void-outside":
        "Each void lies inside its solid's outer shell. Part 59: wrongly_placed_void.";
    VOID_NESTED = "geometry.void-nested":
        "No void lies inside another. A body that floats in a void is a solid of its own. Part \
         59: wrongly_placed_void.";
    SHORT_EDGE = "geometry.short-edge":
        "An edge of a curved solid that is shorter than 0.01 mm is legal, but a reader may merge \
         its vertices. This is a warning. Part 59: short_length_edge.";
    SMALL_FACE = "geometry.small-face":
        "A face of a curved solid that is narrower than 0.01 mm, or smaller than 0.0001 mm², is \
         legal, but a reader may drop it. This is a warning. Part 59: entirely_narrow_face, \
         small_area_face.";
}
