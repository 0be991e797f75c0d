format: 1
id: 514/solids/block
title: A box with edges and vertices
source: Closed forms for a box
use:
  block: block
model:
  solid: {manifold_solid_brep: {outer: block.shell}}
  shape: {advanced_brep_shape_representation: {items: [solid]}}
criteria:
  AB-PLANE:
    solids: 1
    faces: 6
    volume: =40*25*15
    area: =2*(40*25 + 40*15 + 25*15)
    centroid: [30, 32.5, 37.5]
    bounds: [[10, 20, 30], [50, 45, 45]]
