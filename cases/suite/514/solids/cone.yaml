format: 1
id: 514/solids/cone
title: A cone with a vertex_loop at its apex
source: Closed forms for a cone
use:
  cone: cone
model:
  solid: {manifold_solid_brep: {outer: cone.shell}}
  shape: {advanced_brep_shape_representation: {items: [solid]}}
criteria:
  AB-CONE:
    solids: 1
    volume: =pi*5^2*12/3
    area: =pi*5*(5 + 13)
    centroid: [10, 20, 33]
    bounds: [[5, 15, 30], [15, 25, 42]]
