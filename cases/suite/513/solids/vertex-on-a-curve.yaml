format: 1
id: 513/solids/vertex-on-a-curve
title: A vertex of an edge is at a point_on_curve
source: Closed forms for a box; unlike part 511, WR7 allows any point
extends: 513/solids/block
model:
  on_line: {point_on_curve: {basis_curve: block.x00.edge.edge_geometry, point_parameter: 40}}
edit:
  block.v100: {vertex_geometry: on_line}
criteria:
  EBX-FACE:
    solids: 1
    faces: 6
    volume: =40*25*15
    area: =2*(40*25 + 40*15 + 25*15)
    centroid: [30, 32.5, 37.5]
    bounds: [[10, 20, 30], [50, 45, 45]]
