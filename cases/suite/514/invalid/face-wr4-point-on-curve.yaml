format: 1
id: 514/invalid/face-wr4-point-on-curve
title: A vertex of an advanced_face is at a point_on_curve
source: ISO 10303-511, WR4
extends: 514/solids/block
model:
  on_line: {point_on_curve: {basis_curve: block.x00.edge.edge_geometry, point_parameter: 40}}
edit:
  block.v100: {vertex_geometry: on_line}
violates: 511.WR4
