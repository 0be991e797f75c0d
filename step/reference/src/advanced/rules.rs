//! The rules of parts 511, 513 and 514.

/// Part 511: advanced_face.
pub(crate) mod face {
    rules! {
        WR1 = "511.WR1":
            "The surface of an advanced_face is elementary, swept or a B-spline. CAD systems also \
             write an offset_surface or a rectangular_trimmed_surface, which is a warning.";
        WR2 = "511.WR2":
            "Each edge of an advanced_face is an edge_curve.";
        WR3 = "511.WR3":
            "Each edge of an advanced_face lies on a line, conic, polyline, surface_curve or \
             B-spline. CAD systems also write a trimmed_curve, which is a warning.";
        WR4 = "511.WR4":
            "Both vertices of each edge of an advanced_face are vertex_points on cartesian_points.";
        WR5 = "511.WR5":
            "No edge_loop of an advanced_face is an oriented_path. Its face_bound reverses a loop.";
        WR6 = "511.WR6":
            "The swept curve of an advanced_face's surface is a line, conic, polyline or B-spline. \
             CAD systems also write a trimmed_curve, which is a warning.";
        WR7 = "511.WR7":
            "The vertex of each vertex_loop of an advanced_face is a vertex_point on a \
             cartesian_point.";
        WR8 = "511.WR8":
            "Each loop of an advanced_face is an edge_loop or a vertex_loop. In a faceted_brep, \
             which must have poly_loops, such a loop is a warning.";
        WR9 = "511.WR9":
            "A surface_curve of an advanced_face's edge lists only pcurves. CAD systems also list \
             the surfaces themselves, which is a warning.";
        WR10 = "511.WR10":
            "A polyline in an advanced_face, as an edge or as a swept curve, has at least three \
             points. With two, it must be written as a line.";
    }
}

/// Part 513: elementary_brep_shape_representation.
pub(crate) mod elementary {
    rules! {
        WR1 = "513.WR1":
            "Each item of an elementary_brep_shape_representation is a manifold_solid_brep that is \
             not faceted, a mapped_item or an axis2_placement_3d.";
        WR2 = "513.WR2":
            "At least one item of an elementary_brep_shape_representation is a manifold_solid_brep \
             or a mapped_item.";
        WR3 = "513.WR3":
            "Each face of an elementary B-rep, in its voids too, is a face_surface.";
        WR4 = "513.WR4":
            "Each face of an elementary B-rep lies on an elementary_surface: a plane, cylinder, \
             cone, sphere or torus.";
        WR5 = "513.WR5":
            "Each edge of an elementary B-rep is an edge_curve.";
        WR6 = "513.WR6":
            "Each edge of an elementary B-rep lies on a line, conic or polyline. A surface_curve \
             is not allowed, so there are no pcurves.";
        WR7 = "513.WR7":
            "Both vertices of each edge of an elementary B-rep are vertex_points.";
        WR8 = "513.WR8":
            "The polyline of an edge of an elementary B-rep has at least three points.";
        WR9 = "513.WR9":
            "The outer shell of an elementary B-rep is no oriented_closed_shell.";
        WR10 = "513.WR10":
            "Each void of an elementary B-rep has orientation .F.";
        WR11 = "513.WR11":
            "Each mapped_item of an elementary_brep_shape_representation maps another \
             elementary_brep_shape_representation.";
        WR12 = "513.WR12":
            "The vertex of each vertex_loop of an elementary B-rep is a vertex_point on a \
             cartesian_point.";
    }
}

/// Part 514: advanced_brep_shape_representation.
pub(crate) mod shape {
    rules! {
        WR1 = "514.WR1":
            "Each item of an advanced_brep_shape_representation is a manifold_solid_brep that is \
             not faceted, a mapped_item or an axis2_placement_3d. CAD systems add whole items of \
             other kinds, such as a surface model or a set of curves, which is a warning. A \
             faceted_brep, or a loose point, curve, surface or face, is an error.";
        WR2 = "514.WR2":
            "At least one item of an advanced_brep_shape_representation is a manifold_solid_brep \
             or a mapped_item. It is a warning if the shape holds another model, or if an assembly \
             relates it to other shapes.";
        WR3 = "514.WR3":
            "Each face of an advanced B-rep, in its voids too, is an advanced_face.";
        WR4 = "514.WR4":
            "The outer shell of an advanced B-rep is no oriented_closed_shell.";
        WR5 = "514.WR5":
            "Each void of an advanced B-rep has orientation .F. Some CAD systems write .T., and \
             let the closed_shell point into the hollow. The normals are then right, so that is a \
             warning.";
        WR6 = "514.WR6":
            "Each mapped_item of an advanced_brep_shape_representation maps another \
             advanced_brep_shape_representation. CAD systems also map a plain \
             shape_representation, which is a warning.";
    }
}
