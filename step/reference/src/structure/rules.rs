//! The rules that hold for instances of any part.

rules! {
    ATTRIBUTE_COUNT = "structure.attribute-count":
        "An instance has one parameter for each explicit attribute of its entity, inherited ones \
         first. In a complex instance, each record has only those of its own entity. An uncertainty \
         with only its value and its unit, as in files of 1994, is a warning.";
    ATTRIBUTE_TYPE = "structure.attribute-type":
        "Each value is of its attribute's type, and each reference is to an instance of the entity \
         that the attribute names, or of a subtype.";
    MISSING_ATTRIBUTE = "structure.missing-attribute":
        "Only an OPTIONAL attribute may be `$`, and only a derived one `*`.";
    MISSING_NAME = "structure.missing-name":
        "A name or other text that is not OPTIONAL is a string, not `$`. It is read as ''. This is \
         a warning.";
    VALUE_FORM = "structure.value-form":
        "A real has a decimal point and an integer has none; a value in a select is wrapped in its \
         type's name and no other is; a derived attribute is `*`. The meaning is clear without, so \
         this is a warning.";
    AGGREGATE_SIZE = "structure.aggregate-size":
        "A list or set has as many members as its bounds allow: at least three points in a \
         poly_loop, at least one face in a shell.";
    DUPLICATE_MEMBER = "structure.duplicate-member":
        "No member comes twice in a set, or in a list of unique members such as a poly_loop's \
         points.";
    COMPLEX_INSTANCE = "structure.complex-instance":
        "A complex instance has one record for each of its entities and for each of their \
         supertypes. No two of them exclude each other, and an abstract one comes with a subtype.";
    VALUE_RANGE = "structure.value-range":
        "A number is in its range: a radius, a semi-axis, a width and an uncertainty are positive, \
         a vector's magnitude is not negative, a parabola's focal distance is not zero. A cone's \
         radius is not negative, and its semi-angle is from 0 to below 90°. An extrusion has a \
         length. A degenerate torus has the smaller major radius. The trims of a surface differ, \
         and fit their senses. Two habits of CAD systems are warnings: a torus with a negative \
         major radius, and a degenerate one with equal radii.";
    ZERO_DIRECTION = "structure.zero-direction":
        "Some ratio of a direction is not zero.";
    PARALLEL_AXES = "structure.parallel-axes":
        "The directions of a placement or an operator, with their defaults, span three axes: a \
         ref_direction is not parallel to its axis.";
    SCALE_NOT_POSITIVE = "structure.scale-not-positive":
        "The scale of a transformation operator is greater than zero. A mirror is made with its \
         axes instead.";
    NESTED_ORIENTATION = "structure.nested-orientation":
        "An oriented edge, path, face or shell refers to one that is not itself oriented.";
    MEMBER_KIND = "structure.member-kind":
        "A shell_based_wireframe_model holds only wire and vertex shells, a geometric_curve_set \
         holds no surface, a wire_shell does not mix poly_loops with other loops, and no face lies \
         on an oriented_surface.";
    PCURVE_FORM = "structure.pcurve":
        "The definitional_representation of a pcurve holds one curve and nothing else, in a \
         parametric context of two dimensions. That of a bounded_pcurve holds a bounded_curve.";
    SURFACE_CURVE_FORM = "structure.surface-curve":
        "The curve_3d of a surface_curve is no pcurve, and a pcurve that it names as its master is \
         there. A seam_curve has two pcurves on one surface, an intersection_curve lies on two \
         surfaces, and a bounded_surface_curve has a bounded curve_3d.";
    OUTER_BOUNDS = "structure.outer-bounds":
        "A face has at most one face_outer_bound. Several CAD systems mark both ends of a cylinder \
         as outer, so on any surface but a plane this is a warning.";
    LOOP_KIND = "structure.loop-kind":
        "A faceted_brep has only poly_loops. Any other B-rep has only edge_loops and vertex_loops.";
    BARE_TOPOLOGY = "structure.topology-without-geometry":
        "In a B-rep with edges, each face has a surface, each edge a curve and each vertex a point.";
    DIMENSION_MISMATCH = "structure.dimension-mismatch":
        "Each point, direction, placement and operator has the dimension of the context in which it \
         is used.";
    CONTEXT_NOT_GEOMETRIC = "structure.context-not-geometric":
        "A representation that holds geometry has a geometric_representation_context.";
    UNIT = "structure.unit":
        "A context has at most one length unit and one plane angle unit. They come down to the \
         metre and the radian, through positive conversion factors. Each factor, and each unit's \
         dimensional exponents, are those of a length or of an angle.";
    NO_LENGTH_UNIT = "structure.no-length-unit":
        "A shape's context assigns a length unit. Without one, lengths are taken as millimetres. \
         This is a warning.";
    MAP_ORIGIN = "structure.map-origin-outside-context":
        "The origin of a representation_map is an item, or a part of an item, of some \
         representation in the context of the one that it maps.";
    CYCLIC_MAP = "structure.cyclic-map":
        "No representation maps itself, directly or through others.";
    CYCLIC_REFERENCE = "structure.cyclic-reference":
        "No curve, point, shell, unit or style is defined through itself.";
    REFERENCE_DEPTH = "structure.reference-depth":
        "A file with a chain of more than 10,000 references is refused, and so is an assembly with \
         more levels than that. This is a limit of the checker, not a rule of the standard.", limit;
    TOO_MANY_COPIES = "structure.too-many-copies":
        "A file is refused if its mapped items and usages make more than 1,000,000 copies or \
         200,000,000 elements to measure, or if its presentations show more than 1,000,000 \
         elements. So is one whose solids reuse loops until they have 2,000,000 corners and four \
         for each instance. This is a limit of the checker, not a rule of the standard.", limit;
}
