format: 1
context: carrier
title: The shape of a part, for a case that needs a solid and is not about it
# A tetrahedron with its right-angled corner at (10, 10, 10) and sides of 40, 25 and 15 along the axes, all times `size`.
parameters: {size: 1, units: {}}
use:
  body: {context: tetrashell, with: {orc: =10*size, lx: =50*size, ly: =35*size, lz: =25*size}}
model:
  context: {geometric_context: $units}
  origin: {axis2_placement_3d: {location: [0, 0, 0], axis: +Z, ref_direction: +X}}
  solid: {faceted_brep: {outer: body.shell}}
  # A second representation of the same solid. It is written only if a case refers to it.
  twin: {faceted_brep_shape_representation: {items: [solid], context_of_items: context}}
  shape: {faceted_brep_shape_representation: {items: [origin, solid], context_of_items: context}}
