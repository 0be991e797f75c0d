format: 1
id: 514/irregular/trimmed-edge
title: An edge of an advanced_face lies on a trimmed_curve
source: ISO 10303-511, WR3
extends: 514/solids/block
model:
  trimmed:
    trimmed_curve:
      basis_curve: block.x00.edge.edge_geometry
      trim_1: [{parameter_value: 0}]
      trim_2: [{parameter_value: 40}]
      sense_agreement: true
      master_representation: parameter
edit:
  block.x00.edge: {edge_geometry: trimmed}
warns: 511.WR3
expect:
  solids: 1
  faces: 6
  volume: =40*25*15
  area: =2*(40*25 + 40*15 + 25*15)
  centroid: [30, 32.5, 37.5]
  bounds: [[10, 20, 30], [50, 45, 45]]
