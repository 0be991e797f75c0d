format: 1
id: 514/irregular/curve-lists-surfaces
title: An edge lies on an intersection_curve that lists surfaces, not pcurves
source: ISO 10303-511, WR9
extends: 514/solids/cylinder
model:
  meeting:
    intersection_curve:
      curve_3d: rod.high.circle
      associated_geometry: [rod.cylinder, rod.top.face.face_geometry]
      master_representation: curve_3d
edit:
  rod.high.edge: {edge_geometry: meeting}
warns: 511.WR9
expect:
  solids: 1
  volume: =pi*8^2*25
  area: =2*pi*8*(8 + 25)
  centroid: [10, 20, 42.5]
  bounds: [[2, 12, 30], [18, 28, 55]]
