format: 1
context: rod
title: The shell of an upright cylinder without a seam, with the centre of its base at (x, y, z)
parameters: {x: 10, y: 20, z: 30, r: 8, h: 25, outward: true, entity: advanced_face}
use:
  low: {context: ring, with: {x: $x, y: $y, z: $z, r: $r}}
  high: {context: ring, with: {x: $x, y: $y, z: =z + h, r: $r}}
  bottom: {context: face, with: {edges: [low.backward], at: low.centre, normal: -Z, outward: $outward, entity: $entity}}
  top: {context: face, with: {edges: [high.forward], at: high.centre, outward: $outward, entity: $entity}}
model:
  cylinder: {cylindrical_surface: {position: low.axes, radius: $r}}
  low_bound: {face_bound: {bound: low.anticlockwise, orientation: $outward}}
  high_bound: {face_bound: {bound: high.clockwise, orientation: $outward}}
  side: {advanced_face: {bounds: [low_bound, high_bound], face_geometry: cylinder, same_sense: $outward}}
  shell: {closed_shell: {cfs_faces: [bottom.face, side, top.face]}}
edit:
  side: {as: $entity}
