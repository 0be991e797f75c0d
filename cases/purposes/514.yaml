format: 1
source: This project's own, for parts 511 and 514
purposes:
  AB-PLANE: Build flat faces from edges and vertices, with their holes.
  AB-CYLINDER: Build a face on a cylinder, with a seam or without.
  AB-CONE: Build a face on a cone, up to its apex.
  AB-SPHERE: Build a whole sphere, and the piece of one that a loop selects.
  AB-TORUS: Build a whole torus, a piece of one, and both parts of a degenerate one.
  AB-SWEPT: Build a face on a surface of extrusion or of revolution.
  AB-SPLINE: Build a face on a B-spline surface, with u along the outer list of control points.
  AB-PCURVE: Read edges that have pcurves.
  AB-ANGLE: Read each angle in the unit of its context.
  AB-VOID: Keep a void, and take its volume off.
  AB-MAP: Place a mapped copy of a curved solid.
