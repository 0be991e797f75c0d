format: 1
id: 514/irregular/outer-bound-round-a-cylinder
title: One end of a cylinder is its face_outer_bound
source: The informal propositions of ISO 10303-42
extends: 514/solids/cylinder
edit:
  rod.low_bound: {as: face_outer_bound}
warns: geometry.outer-bound
expect:
  solids: 1
  volume: =pi*8^2*25
  area: =2*pi*8*(8 + 25)
  centroid: [10, 20, 42.5]
  bounds: [[2, 12, 30], [18, 28, 55]]
