format: 1
context: cone
title: The shell of an upright cone with a vertex_loop at its apex. `turn` is a full turn in the context's angle unit
parameters: {x: 10, y: 20, z: 30, r: 5, h: 12, turn: =2*pi, entity: advanced_face}
use:
  low: {context: ring, with: {x: $x, y: $y, z: $z, r: $r}}
  bottom: {context: face, with: {edges: [low.backward], at: low.centre, normal: -Z, entity: $entity}}
model:
  axes: {axis2_placement_3d: {location: low.centre, axis: -Z, ref_direction: +X}}
  surface: {conical_surface: {position: axes, radius: $r, semi_angle: =atan(r/h)*turn/(2*pi)}}
  apex: {vertex_point: {vertex_geometry: [$x, $y, =z + h]}}
  low_bound: {face_bound: {bound: low.anticlockwise, orientation: true}}
  apex_bound: {face_bound: {bound: {vertex_loop: {loop_vertex: apex}}, orientation: true}}
  side: {advanced_face: {bounds: [low_bound, apex_bound], face_geometry: surface, same_sense: true}}
  shell: {closed_shell: {cfs_faces: [bottom.face, side]}}
edit:
  side: {as: $entity}
