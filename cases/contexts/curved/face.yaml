format: 1
context: face
title: A face with one loop of oriented_edges. By default it lies on the plane through `at`
parameters:
  edges: null
  at: null
  normal: +Z
  across: +X
  surface: {plane: {position: {axis2_placement_3d: {location: $at, axis: $normal, ref_direction: $across}}}}
  # False turns the face over, with its loop.
  outward: true
  entity: advanced_face
model:
  loop: {edge_loop: {edge_list: $edges}}
  bound: {face_outer_bound: {bound: loop, orientation: $outward}}
  face: {advanced_face: {bounds: [bound], face_geometry: $surface, same_sense: $outward}}
edit:
  face: {as: $entity}
