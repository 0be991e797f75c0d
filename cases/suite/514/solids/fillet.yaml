format: 1
id: 514/solids/fillet
title: A cylinder with a fillet that is tangent to its side and its top
source: Pappus's theorems
let:
  R: 7
  r: 3
  volume: =pi*10^2*12 + pi*R^2*r + pi^2*R*r^2/2 + 2*pi*r^3/3
  area: =pi*10^2 + 2*pi*10*12 + pi*R^2 + 2*pi*r*(R*pi/2 + r)
use:
  rod: {context: rod, with: {r: 10, h: 12}}
  puck: {context: puck, with: {z: 42, major: $R, minor: $r}}
model:
  solid: {manifold_solid_brep: {outer: rod.shell}}
  shape: {advanced_brep_shape_representation: {items: [solid]}}
edit:
  puck.low_bound: {bound: rod.high.anticlockwise}
  rod.shell: {cfs_faces: [rod.bottom.face, rod.side, puck.rim, puck.top.face]}
criteria:
  AB-CYLINDER, AB-TORUS:
    solids: 1
    volume: $volume
    area: $area
    bounds: [[0, 10, 30], [20, 30, 45]]
