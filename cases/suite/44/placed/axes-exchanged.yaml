format: 1
id: 44/placed/axes-exchanged
title: A part whose X, Y and Z go to Z, X and Y
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  frame: {}
usages:
  first: {parent: frame, child: pin, at: {location: [-60, 200, 30], axis: +Y, ref_direction: +Z}}
criteria:
  AS-PLACE:
    solids: 1
    volume: $v
    centroid: [=-60 + cy, =200 + cz, =30 + cx]
    bounds:
      - [=-60 + y0, =200 + z0, =30 + x0]
      - [=-60 + y1, =200 + z1, =30 + x1]
  AS-TREE: {products: $products}
