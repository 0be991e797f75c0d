format: 1
id: 514/irregular/offset-surface
title: An advanced_face lies on an offset_surface
source: ISO 10303-511, WR1
extends: 514/solids/cylinder
model:
  offset: {offset_surface: {basis_surface: rod.cylinder, distance: 2, self_intersect: false}}
edit:
  rod.cylinder: {radius: 6}
  rod.side: {face_geometry: offset}
warns: 511.WR1
expect:
  solids: 1
  volume: =pi*8^2*25
  area: =2*pi*8*(8 + 25)
  centroid: [10, 20, 42.5]
  bounds: [[2, 12, 30], [18, 28, 55]]
