format: 1
id: 513/solids/cylinder
title: A cylinder of face_surfaces
source: Closed forms for a cylinder
use:
  rod: {context: rod, with: {entity: face_surface}}
model:
  solid: {manifold_solid_brep: {outer: rod.shell}}
  shape: {elementary_brep_shape_representation: {items: [solid]}}
criteria:
  EBX-FACE:
    solids: 1
    volume: =pi*8^2*25
    area: =2*pi*8*(8 + 25)
    centroid: [10, 20, 42.5]
    bounds: [[2, 12, 30], [18, 28, 55]]
