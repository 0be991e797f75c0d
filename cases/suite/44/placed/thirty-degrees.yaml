format: 1
id: 44/placed/thirty-degrees
title: A part that is turned by 30 degrees about Z
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
let: {c: =cos(rad(30)), s: =sin(rad(30))}
products:
  frame: {}
usages:
  first: {parent: frame, child: pin, at: {location: [100, -40, 70], axis: +Z, ref_direction: [$c, $s, 0]}}
criteria:
  AS-PLACE:
    solids: 1
    volume: $v
    centroid: [=100 + c*cx - s*cy, =-40 + s*cx + c*cy, =70 + cz]
    bounds:
      - [=100 + c*x0 - s*y1, =-40 + s*x0 + c*y0, =70 + z0]
      - [=100 + c*x1 - s*y0, =-40 + s*x0 + c*y1, =70 + z1]
  AS-TREE: {products: $products}
