//! The rules of part 512, and the geometry checks that only poly_loops need.

rules! {
    WR1 = "512.WR1":
        "Each item of a faceted_brep_shape_representation is exactly one of faceted_brep, \
         mapped_item and axis2_placement_3d.";
    WR2 = "512.WR2":
        "At least one item of a faceted_brep_shape_representation is a faceted_brep or a \
         mapped_item. Placements alone make no shape.";
    WR3 = "512.WR3":
        "Each face of a faceted_brep, in its voids too, is a face_surface whose surface is a plane \
         located by a cartesian_point.";
    WR4 = "512.WR4":
        "Each face of a faceted_brep has exactly one face_outer_bound, even if it has no other \
         bound.";
    WR5 = "512.WR5":
        "The outer shell of a solid is a plain closed_shell, never an oriented_closed_shell.";
    WR6 = "512.WR6":
        "Each void has orientation .F.: its closed_shell points out of the hollow, and is reversed \
         to point away from the material.";
    WR7 = "512.WR7":
        "Each mapped_item of a faceted_brep_shape_representation maps another \
         faceted_brep_shape_representation.";
    POLY_LOOPS = "512.poly-loop":
        "Each loop of a faceted_brep is a poly_loop. Its edges and vertices are implicit, so \
         edge_loop and vertex_loop are not allowed.";

    LOOP_DEGENERATE = "geometry.loop-degenerate":
        "Each edge of a poly_loop is longer than the uncertainty, and its points are not all within \
         the uncertainty of one line.";
    LOOP_OFF_PLANE = "geometry.loop-off-plane":
        "Each point of a poly_loop is within the uncertainty of its face's plane.";
    T_JUNCTION = "geometry.t-junction":
        "Two faces that meet along a line have the same vertices on it. A vertex in the middle of \
         the other face's edge leaves no gap, but the faces then share no edge, and each edge of a \
         closed_shell must be used exactly twice.";
}
