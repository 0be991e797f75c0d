format: 1
context: puck
title: The shell of a disc round (x, y, z) whose rim is a quarter of a torus
parameters: {x: 10, y: 20, z: 30, major: 7, minor: 3}
use:
  low: {context: ring, with: {x: $x, y: $y, z: $z, r: =major + minor}}
  high: {context: ring, with: {x: $x, y: $y, z: =z + minor, r: $major}}
  bottom: {context: face, with: {edges: [low.backward], at: low.centre, normal: -Z}}
  top: {context: face, with: {edges: [high.forward], at: high.centre}}
model:
  surface: {toroidal_surface: {position: low.axes, major_radius: $major, minor_radius: $minor}}
  low_bound: {face_bound: {bound: low.anticlockwise, orientation: true}}
  high_bound: {face_bound: {bound: high.clockwise, orientation: true}}
  rim: {advanced_face: {bounds: [low_bound, high_bound], face_geometry: surface, same_sense: true}}
  shell: {closed_shell: {cfs_faces: [bottom.face, rim, top.face]}}
