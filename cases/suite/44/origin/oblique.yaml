format: 1
id: 44/origin/oblique
title: Both placements of a usage are oblique
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  frame: {}
usages:
  first: {parent: frame, child: pin, from: {location: [5, -15, 20], axis: [2, -3, 6], ref_direction: [3, 6, 2]}, at: {location: [100, -40, 70], axis: [2, 2, 1], ref_direction: [1, -2, 2]}}
criteria:
  AS-PLACE, AS-ORIGIN:
    solids: 1
    volume: $v
    centroid: [=85 + (-5*cx + 4*cy + 20*cz)/21, =-60 + (4*cx - 20*cy + 5*cz)/21, =65 + (20*cx + 5*cy + 4*cz)/21]
    bounds:
      - [=85 + (-5*x1 + 4*y0 + 20*z0)/21, =-60 + (4*x0 - 20*y1 + 5*z0)/21, =65 + (20*x0 + 5*y0 + 4*z0)/21]
      - [=85 + (-5*x0 + 4*y0 + 20*z1)/21, =-60 + (4*x1 - 20*y0 + 5*z0)/21, =65 + (20*x1 + 5*y0 + 4*z0)/21]
  AS-TREE: {products: $products}
