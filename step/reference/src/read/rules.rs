//! The rules of points, curves, edges and surfaces, whatever holds them.

rules! {
    TRIM_REPEATED = "structure.trim-repeated":
        "Each end of a trimmed_curve has at most one point and one parameter value.";
    SEGMENT_UNBOUNDED = "structure.segment-unbounded":
        "The parent of a composite_curve_segment is a bounded_curve. A circle, an offset or a \
         replica has to be trimmed first.";

    VERTEX_OFF_CURVE = "geometry.vertex-off-curve":
        "Both vertices of an edge lie on its curve, within the uncertainty. In a curved solid, a \
         wider gap up to `--max-gap` is a warning. Part 59: gap_between_vertex_and_edge.";
    EDGE_SENSE = "geometry.edge-sense":
        "An edge runs from its start to its end in its curve's direction if same_sense is .T., and \
         against it if .F. On an open curve the flag can be wrong. On a closed one it picks one of \
         two arcs, and is wrong only if the edge's faces need the other. Part 59: \
         inconsistent_edge_and_curve_directions.";
    EDGE_DEGENERATE = "geometry.edge-degenerate":
        "An edge is longer than the uncertainty. It starts and ends at one point only if its curve \
         comes back there. In a curved solid, an edge that only marks a point, such as \
         a pole, gets a warning.";
    LOOP_OPEN = "geometry.loop-open":
        "Each oriented_edge of an edge_loop ends at the very vertex where the next starts, and the \
         last where the first starts. Part 59: open_edge_loop.";
    SPLINE_KNOTS = "geometry.spline-knots":
        "A B-spline has a degree of at least 1, more control points than that, and knots, listed or \
         implied by its subtype. Listed knots rise. Their multiplicities are at most the degree (one \
         more at the ends) and add up to the degree plus the number of control points plus 1. A \
         bezier_curve has whole segments. A surface has all this in u and in v, and rows of one \
         length. In a curved solid, a knot that is listed twice or too many times is a warning. \
         Part 59: erroneous_b_spline_curve_definition, erroneous_b_spline_surface_definition.";
    SPLINE_WEIGHTS = "geometry.spline-weights":
        "A rational B-spline has one positive weight for each control point.";
    TRIM_OFF_CURVE = "geometry.trim-off-curve":
        "A point that trims a curve lies on that curve, within the uncertainty.";
    TRIM_MISMATCH = "geometry.trim-mismatch":
        "Where a trim has both a point and a parameter value, they mark the same place. If \
         master_representation says which of them counts, this is a warning.";
    TRIM_SENSE = "geometry.trim-sense":
        "On an open curve, trim_1 comes before trim_2 if sense_agreement is .T., and after it if .F.";
    TRIM_DEGENERATE = "geometry.trim-degenerate":
        "The two trims of a curve leave some of it. A full turn of a closed curve takes two equal \
         points, or parameter values a whole period apart. Where they just miss that, by more \
         than the uncertainty, this is a warning.";
    PARAMETER_OUT_OF_RANGE = "geometry.parameter-out-of-range":
        "The parameter value of a trim or a point_on_curve is within the range of its curve. On a \
         closed curve every value is: 370° is 10°.";
    COMPOSITE_GAP = "geometry.composite-gap":
        "Each segment of a composite_curve, run as its same_sense says, ends where the next starts. \
         The last ends where the first starts, unless its transition is discontinuous.";
    COMPOSITE_TRANSITION = "geometry.composite-transition":
        "Only the last segment of a composite_curve may have the transition discontinuous, which \
         says that the curve is open.";
    COMPOSITE_CORNER = "geometry.composite-corner":
        "Segments whose transition promises the same gradient meet without a corner. The shape is \
         clear either way, so this is a warning.";
    OFFSET_UNDEFINED = "geometry.offset-undefined":
        "The basis of an offset curve has no corner or cusp, and in 3D its tangent is nowhere \
         parallel to the ref_direction. At such a place the offset has no direction. An offset \
         surface does not reach the centre or the axis of its basis.";
}
