format: 1
id: 514/irregular/maps-a-plain-shape
title: An advanced shape maps a plain shape_representation
source: ISO 10303-514, WR6
extends: 514/solids/mapped
edit:
  shape: {as: shape_representation}
warns: 514.WR6
expect:
  solids: 1
  volume: =pi*5^2*12/3
  area: =pi*5*(5 + 13)
  centroid: [133, 15, 13]
  bounds: [[130, 10, 8], [142, 20, 18]]
