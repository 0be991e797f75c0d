format: 1
context: ball
title: The shell of a sphere round (x, y, z), as one face with a vertex_loop at its upper pole
parameters: {x: 10, y: 20, z: 30, r: 4, outward: true, entity: advanced_face}
model:
  axes: {axis2_placement_3d: {location: [$x, $y, $z], axis: +Z, ref_direction: +X}}
  surface: {spherical_surface: {position: axes, radius: $r}}
  pole: {vertex_point: {vertex_geometry: [$x, $y, =z + r]}}
  bound: {face_bound: {bound: {vertex_loop: {loop_vertex: pole}}, orientation: true}}
  face: {advanced_face: {bounds: [bound], face_geometry: surface, same_sense: $outward}}
  shell: {closed_shell: {cfs_faces: [face]}}
edit:
  face: {as: $entity}
