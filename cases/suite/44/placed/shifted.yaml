format: 1
id: 44/placed/shifted
title: A part that is shifted
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  frame: {}
usages:
  first: {parent: frame, child: pin, at: {location: [100, -40, 70], axis: +Z, ref_direction: +X}}
criteria:
  AS-PLACE:
    solids: 1
    volume: $v
    centroid: [=100 + cx, =-40 + cy, =70 + cz]
    bounds:
      - [=100 + x0, =-40 + y0, =70 + z0]
      - [=100 + x1, =-40 + y1, =70 + z1]
  AS-TREE: {products: $products}
