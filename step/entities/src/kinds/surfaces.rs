//! Surfaces (part 42).

entities! {
    from super::curves::END;

    SURFACE "SRFC": GEOMETRIC_REPRESENTATION_ITEM {};
    ELEMENTARY_SURFACE "ELMSRF": SURFACE { POSITION: "axis2_placement_3d" };
    PLANE "PLANE": ELEMENTARY_SURFACE {};
    CYLINDRICAL_SURFACE "CYLSRF": ELEMENTARY_SURFACE { RADIUS: "positive_length_measure" };
    CONICAL_SURFACE "CNCSRF": ELEMENTARY_SURFACE {
        RADIUS: "length_measure",
        SEMI_ANGLE: "plane_angle_measure",
    };
    SPHERICAL_SURFACE "SPHSRF": ELEMENTARY_SURFACE { RADIUS: "positive_length_measure" };
    TOROIDAL_SURFACE "TRDSRF": ELEMENTARY_SURFACE {
        MAJOR_RADIUS: "positive_length_measure",
        MINOR_RADIUS: "positive_length_measure",
    };
    DEGENERATE_TOROIDAL_SURFACE "DGTRSR": TOROIDAL_SURFACE { SELECT_OUTER: "boolean" };
    SWEPT_SURFACE "SWPSRF": SURFACE { SWEPT_CURVE: "curve" };
    SURFACE_OF_LINEAR_EXTRUSION "SL": SWEPT_SURFACE { EXTRUSION_AXIS: "vector" };
    SURFACE_OF_REVOLUTION "SROFRV": SWEPT_SURFACE { AXIS_POSITION: "axis1_placement" };
    BOUNDED_SURFACE "BNDSRF": SURFACE {};
    B_SPLINE_SURFACE "BSPSR": BOUNDED_SURFACE {
        U_DEGREE: "integer",
        V_DEGREE: "integer",
        CONTROL_POINTS_LIST: "list 2.. list 2.. cartesian_point",
        SURFACE_FORM: "b_spline_surface_form",
        U_CLOSED: "logical",
        V_CLOSED: "logical",
        SELF_INTERSECT: "logical",
    };
    B_SPLINE_SURFACE_WITH_KNOTS "BSSWK": B_SPLINE_SURFACE {
        U_MULTIPLICITIES: "list 2.. integer",
        V_MULTIPLICITIES: "list 2.. integer",
        U_KNOTS: "list 2.. parameter_value",
        V_KNOTS: "list 2.. parameter_value",
        KNOT_SPEC: "knot_type",
    };
    UNIFORM_SURFACE "UNFSRF": B_SPLINE_SURFACE {};
    QUASI_UNIFORM_SURFACE "QSUNSR": B_SPLINE_SURFACE {};
    BEZIER_SURFACE "BZRSRF": B_SPLINE_SURFACE {};
    RATIONAL_B_SPLINE_SURFACE "RBSS": B_SPLINE_SURFACE { WEIGHTS_DATA: "list 2.. list 2.. real" };
    OFFSET_SURFACE "OFFSRF": SURFACE {
        BASIS_SURFACE: "surface",
        DISTANCE: "length_measure",
        SELF_INTERSECT: "logical",
    };
    SURFACE_REPLICA "SRFRPL": SURFACE {
        PARENT_SURFACE: "surface",
        TRANSFORMATION: "cartesian_transformation_operator_3d",
    };
    RECTANGULAR_TRIMMED_SURFACE "RCTRSR": BOUNDED_SURFACE {
        BASIS_SURFACE: "surface",
        U1: "parameter_value",
        U2: "parameter_value",
        V1: "parameter_value",
        V2: "parameter_value",
        USENSE: "boolean",
        VSENSE: "boolean",
    };
    ORIENTED_SURFACE "ORNSRF": SURFACE { ORIENTATION: "boolean" };
}
