format: 1
id: 513/solids/cone
title: A cone of face_surfaces, with a vertex_loop at its apex
source: Closed forms for a cone
use:
  cone: {context: cone, with: {entity: face_surface}}
model:
  solid: {manifold_solid_brep: {outer: cone.shell}}
  shape: {elementary_brep_shape_representation: {items: [solid]}}
criteria:
  EBX-FACE:
    solids: 1
    volume: =pi*5^2*12/3
    area: =pi*5*(5 + 13)
    centroid: [10, 20, 33]
    bounds: [[5, 15, 30], [15, 25, 42]]
