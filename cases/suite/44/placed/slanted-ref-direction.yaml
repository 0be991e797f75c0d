format: 1
id: 44/placed/slanted-ref-direction
title: An oblique turn whose directions are neither of unit length nor perpendicular
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  frame: {}
usages:
  first: {parent: frame, child: pin, at: {location: [100, -40, 70], axis: [4, 4, 2], ref_direction: [3, 0, 3]}}
criteria:
  AS-PLACE:
    solids: 1
    volume: $v
    centroid: [=100 + (cx + 2*cy + 2*cz)/3, =-40 + (-2*cx - cy + 2*cz)/3, =70 + (2*cx - 2*cy + cz)/3]
    bounds:
      - [=100 + (x0 + 2*y0 + 2*z0)/3, =-40 + (-2*x1 - y0 + 2*z0)/3, =70 + (2*x0 - 2*y1 + z0)/3]
      - [=100 + (x0 + 2*y1 + 2*z0)/3, =-40 + (-2*x0 - y0 + 2*z1)/3, =70 + (2*x1 - 2*y0 + z0)/3]
  AS-TREE: {products: $products}
