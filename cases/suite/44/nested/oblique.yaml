format: 1
id: 44/nested/oblique
title: Two levels with oblique turns
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  arm: {}
  frame: {}
usages:
  tip: {parent: arm, child: pin, at: {location: [100, -40, 70], axis: [2, 2, 1], ref_direction: [1, -2, 2]}}
  left: {parent: frame, child: arm, at: {location: [-150, 120, 40], axis: [2, -3, 6], ref_direction: [3, 6, 2]}}
criteria:
  AS-PLACE, AS-NESTED:
    solids: 1
    volume: $v
    centroid: [=-370/7 + (19*cx + 8*cy - 4*cz)/21, =1150/7 + (-4*cx + 16*cy + 13*cz)/21, =780/7 + (8*cx - 11*cy + 16*cz)/21]
    bounds:
      - [=-370/7 + (19*x0 + 8*y0 - 4*z1)/21, =1150/7 + (-4*x1 + 16*y0 + 13*z0)/21, =780/7 + (8*x0 - 11*y1 + 16*z0)/21]
      - [=-370/7 + (19*x1 + 8*y0 - 4*z0)/21, =1150/7 + (-4*x0 + 16*y1 + 13*z0)/21, =780/7 + (8*x1 - 11*y0 + 16*z0)/21]
  AS-TREE: {products: $products}
