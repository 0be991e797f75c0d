format: 1
id: 44/nested/shifts
title: Two levels that only shift
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  arm: {}
  frame: {}
usages:
  tip: {parent: arm, child: pin, at: {location: [100, -40, 70], axis: +Z, ref_direction: +X}}
  left: {parent: frame, child: arm, at: {location: [-30, 200, 15], axis: +Z, ref_direction: +X}}
criteria:
  AS-PLACE, AS-NESTED:
    solids: 1
    volume: $v
    centroid: [=70 + cx, =160 + cy, =85 + cz]
    bounds:
      - [=70 + x0, =160 + y0, =85 + z0]
      - [=70 + x1, =160 + y1, =85 + z1]
  AS-TREE: {products: $products}
