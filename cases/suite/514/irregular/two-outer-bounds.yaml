format: 1
id: 514/irregular/two-outer-bounds
title: Both ends of a cylinder are face_outer_bounds
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/cylinder
edit:
  rod.low_bound: {as: face_outer_bound}
  rod.high_bound: {as: face_outer_bound}
warns: structure.outer-bounds
expect:
  solids: 1
  volume: =pi*8^2*25
  area: =2*pi*8*(8 + 25)
  centroid: [10, 20, 42.5]
  bounds: [[2, 12, 30], [18, 28, 55]]
