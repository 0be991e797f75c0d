format: 1
id: 514/irregular/trimmed-surface
title: An advanced_face lies on a rectangular_trimmed_surface
source: ISO 10303-511, WR1
extends: 514/solids/block
model:
  trimmed:
    rectangular_trimmed_surface:
      {basis_surface: block.top.face.face_geometry, u1: -50, u2: 10, v1: -30, v2: 10, usense: true, vsense: true}
edit:
  block.top.face: {face_geometry: trimmed}
warns: 511.WR1
expect:
  solids: 1
  faces: 6
  volume: =40*25*15
  area: =2*(40*25 + 40*15 + 25*15)
  centroid: [30, 32.5, 37.5]
  bounds: [[10, 20, 30], [50, 45, 45]]
