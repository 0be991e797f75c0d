format: 1
id: 513/solids/block
title: A box of face_surfaces
source: Closed forms for a box
use:
  block: {context: block, with: {entity: face_surface}}
model:
  solid: {manifold_solid_brep: {outer: block.shell}}
  shape: {elementary_brep_shape_representation: {items: [solid]}}
criteria:
  EBX-FACE:
    solids: 1
    faces: 6
    volume: =40*25*15
    area: =2*(40*25 + 40*15 + 25*15)
    centroid: [30, 32.5, 37.5]
    bounds: [[10, 20, 30], [50, 45, 45]]
