//! The rules of parts 501, 502 and 503, and of the geometry under them.

const EDGE_CURVES: &str = "Each edge's curve is a line, conic, b_spline_curve or polyline, or a \
    curve_replica or offset_curve_3d of such a curve, to any depth. The vertices bound the edge, so \
    trimmed and composite curves have no place here.";

rules! {
    EDGE_WR1 = "501.WR1":
        "Each item is exactly one of edge_based_wireframe_model, mapped_item and axis2_placement_3d.";
    EDGE_WR2 = "501.WR2":
        "Some item is an edge_based_wireframe_model or a mapped_item.";
    EDGE_WR3 = "501.WR3":
        "Each edge of a connected_edge_set is an edge_curve.";
    EDGE_WR4 = "501.WR4":
        "A polyline that is an edge's curve has more than two points. A straight edge takes a line.";
    EDGE_WR5 = "501.WR5":
        "Both vertices of each edge are vertex_points.";
    EDGE_WR6 = "501.WR6": EDGE_CURVES;
    EDGE_WR7 = "501.WR7":
        "Each vertex's point is a cartesian_point, or a point_replica of one, to any depth.";
    EDGE_WR8 = "501.WR8":
        "Each mapped_item maps an edge_based_wireframe_shape_representation.";
    EDGE_WR9 = "501.WR9":
        "The context has dimension 3.";

    SHELL_WR1 = "502.WR1":
        "Each item is exactly one of shell_based_wireframe_model, mapped_item and axis2_placement_3d.";
    SHELL_WR2 = "502.WR2":
        "Some item is a shell_based_wireframe_model or a mapped_item.";
    SHELL_WR3 = "502.WR3":
        "Each oriented_edge of an edge_loop refers to an edge_curve.";
    SHELL_WR4 = "502.WR4":
        "A polyline that is the curve of a loop's edge has more than two points. A straight edge \
         takes a line.";
    SHELL_WR5 = "502.WR5": EDGE_CURVES;
    SHELL_WR6 = "502.WR6":
        "Both vertices of each edge of an edge_loop are vertex_points.";
    SHELL_WR7 = "502.WR7":
        "The point of each vertex of an edge is a cartesian_point, or a point_replica of one, to any \
         depth.";
    SHELL_WR8 = "502.WR8":
        "The vertex of each vertex_loop in a wire_shell is a vertex_point.";
    SHELL_WR9 = "502.WR9":
        "The point of each vertex_loop in a wire_shell is a cartesian_point, or a point_replica of \
         one, to any depth.";
    SHELL_WR10 = "502.WR10":
        "The vertex of each vertex_shell is a vertex_point.";
    SHELL_WR11 = "502.WR11":
        "The point of each vertex_shell is a cartesian_point, or a point_replica of one, to any depth.";
    SHELL_WR12 = "502.WR12":
        "Each mapped_item maps a shell_based_wireframe_shape_representation.";
    SHELL_WR13 = "502.WR13":
        "The context has dimension 3.";

    PLANE_WR1 = "503.WR1":
        "The context has dimension 2.";
    PLANE_WR2 = "503.WR2":
        "Each item is exactly one of geometric_curve_set, axis2_placement_2d and mapped_item.";
    PLANE_WR3 = "503.WR3":
        "Some item is a geometric_curve_set or a mapped_item.";
    PLANE_WR4 = "503.WR4":
        "Each mapped_item maps a geometrically_bounded_2d_wireframe_representation.";
    PLANE_WR5 = "503.WR5":
        "Each element of a set is exactly one of b_spline_curve, circle, composite_curve, ellipse, \
         offset_curve_2d, point, polyline and trimmed_curve. A curve_replica may only stand under \
         one of those.";
    PLANE_WR6 = "503.WR6":
        "Each curve is bounded: a polyline, b_spline_curve, circle or ellipse; a trimmed line, \
         parabola or hyperbola; or a trim, 2D offset, replica or composite of such curves, to any \
         depth.";
    PLANE_WR7 = "503.WR7":
        "Each point of a set is a cartesian_point or a point_on_curve.";
    DEFINING_GEOMETRY = "503.defining-geometry":
        "A point or curve that only serves to define another element, such as a centre or a basis \
         curve, is not itself an element. A file cannot show what else it serves, so this is a \
         warning.";

    EDGE_SELF_INTERSECTION = "geometry.edge-self-intersection":
        "Between its vertices, an edge does not cross, touch or retrace itself.";
    EDGES_INTERSECT = "geometry.edges-intersect":
        "The edges of one wireframe model meet only end to end. They may leave a vertex tangentially, \
         but may not cross, touch or overlap. Separate models and mapped copies may meet anywhere.";
    EDGES_DISCONNECTED = "geometry.edges-disconnected":
        "The edges of a connected_edge_set are all linked through vertices that they share. Two \
         vertex instances at one point link nothing.";
    WIRE_SHELL_DISCONNECTED = "geometry.wire-shell-disconnected":
        "The edges and vertex_loops of a wire_shell are all linked through vertices that they \
         share. No formal rule says so, and this is a warning.";
    POLYLINE_REPEATED_POINT = "geometry.polyline-repeated-point":
        "A polyline that is an edge's curve has more than two distinct points. The formal rules \
         count repeated points too, so this is a warning.";
}
