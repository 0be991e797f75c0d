format: 1
id: 44/placed/upside-down
title: A part that is turned by a half about Y, and shifted
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  frame: {}
usages:
  first: {parent: frame, child: pin, at: {location: [30, 90, -120], axis: -Z, ref_direction: -X}}
criteria:
  AS-PLACE:
    solids: 1
    volume: $v
    centroid: [=30 - cx, =90 + cy, =-120 - cz]
    bounds:
      - [=30 - x1, =90 + y0, =-120 - z1]
      - [=30 - x0, =90 + y1, =-120 - z0]
  AS-TREE: {products: $products}
