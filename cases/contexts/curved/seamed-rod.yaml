format: 1
context: seamed-rod
title: The shell of `rod` with a seam, and with pcurves. `turn` is a full turn in the context's angle unit
parameters: {x: 10, y: 20, z: 30, r: 8, h: 25, turn: =2*pi}
use:
  rod: {context: rod, with: {x: $x, y: $y, z: $z, r: $r, h: $h}}
  at_low: {context: pcurve, with: {surface: rod.cylinder}}
  at_high: {context: pcurve, with: {surface: rod.cylinder, from: [0, $h]}}
  at_start: {context: pcurve, with: {surface: rod.cylinder, along: [0, 1]}}
  at_end: {context: pcurve, with: {surface: rod.cylinder, from: [$turn, 0], along: [0, 1]}}
  on_top:
    context: pcurve
    with:
      surface: rod.top.face.face_geometry
      curve: {circle: {position: {axis2_placement_2d: {location: [0, 0]}}, radius: $r}}
  seam: {context: edge, with: {from: rod.low.vertex, to: rod.high.vertex, curve: seam_curve}}
  side:
    context: face
    with: {edges: [rod.low.forward, seam.forward, rod.high.backward, seam.backward], surface: rod.cylinder}
model:
  line: {line: {pnt: rod.low.vertex.vertex_geometry, dir: {vector: {orientation: +Z, magnitude: 1}}}}
  seam_curve:
    seam_curve: {curve_3d: line, associated_geometry: [at_end.pcurve, at_start.pcurve], master_representation: curve_3d}
  low_curve:
    surface_curve: {curve_3d: rod.low.circle, associated_geometry: [at_low.pcurve], master_representation: curve_3d}
  high_curve:
    surface_curve:
      {curve_3d: rod.high.circle, associated_geometry: [at_high.pcurve, on_top.pcurve], master_representation: pcurve_s1}
  shell: {closed_shell: {cfs_faces: [rod.bottom.face, side.face, rod.top.face]}}
edit:
  rod.low.edge: {edge_geometry: low_curve}
  rod.high.edge: {edge_geometry: high_curve}
