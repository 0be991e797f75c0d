format: 1
context: block
title: The shell of a box with edges and vertices, with its lowest corner at (x, y, z)
parameters: {x: 10, y: 20, z: 30, dx: 40, dy: 25, dz: 15, entity: advanced_face}
let: {x1: =x + dx, y1: =y + dy, z1: =z + dz}
use:
  # An edge is named for its direction. Its digits say where it is on the other two axes.
  x00: {context: edge, with: {from: v000, to: v100, along: +X}}
  x10: {context: edge, with: {from: v010, to: v110, along: +X}}
  x01: {context: edge, with: {from: v001, to: v101, along: +X}}
  x11: {context: edge, with: {from: v011, to: v111, along: +X}}
  y00: {context: edge, with: {from: v000, to: v010, along: +Y}}
  y10: {context: edge, with: {from: v100, to: v110, along: +Y}}
  y01: {context: edge, with: {from: v001, to: v011, along: +Y}}
  y11: {context: edge, with: {from: v101, to: v111, along: +Y}}
  z00: {context: edge, with: {from: v000, to: v001, along: +Z}}
  z10: {context: edge, with: {from: v100, to: v101, along: +Z}}
  z01: {context: edge, with: {from: v010, to: v011, along: +Z}}
  z11: {context: edge, with: {from: v110, to: v111, along: +Z}}
  bottom:
    context: face
    with: {edges: [y00.forward, x10.forward, y10.backward, x00.backward], at: p000, normal: -Z, entity: $entity}
  top:
    context: face
    with: {edges: [x01.forward, y11.forward, x11.backward, y01.backward], at: p111, normal: +Z, entity: $entity}
  front:
    context: face
    with: {edges: [x00.forward, z10.forward, x01.backward, z00.backward], at: p000, normal: -Y, entity: $entity}
  back:
    context: face
    with: {edges: [z01.forward, x11.forward, z11.backward, x10.backward], at: p111, normal: +Y, entity: $entity}
  left:
    context: face
    with: {edges: [z00.forward, y01.forward, z01.backward, y00.backward], at: p000, normal: -X, across: +Y, entity: $entity}
  right:
    context: face
    with: {edges: [y10.forward, z11.forward, y11.backward, z10.backward], at: p111, normal: +X, across: +Y, entity: $entity}
model:
  p000: [$x, $y, $z]
  p111: [$x1, $y1, $z1]
  # A vertex's digits say whether it is at the low or the high end of x, y and z.
  v000: {vertex_point: {vertex_geometry: [$x, $y, $z]}}
  v100: {vertex_point: {vertex_geometry: [$x1, $y, $z]}}
  v010: {vertex_point: {vertex_geometry: [$x, $y1, $z]}}
  v110: {vertex_point: {vertex_geometry: [$x1, $y1, $z]}}
  v001: {vertex_point: {vertex_geometry: [$x, $y, $z1]}}
  v101: {vertex_point: {vertex_geometry: [$x1, $y, $z1]}}
  v011: {vertex_point: {vertex_geometry: [$x, $y1, $z1]}}
  v111: {vertex_point: {vertex_geometry: [$x1, $y1, $z1]}}
  shell: {closed_shell: {cfs_faces: [left.face, right.face, front.face, back.face, bottom.face, top.face]}}
