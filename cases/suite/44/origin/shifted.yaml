format: 1
id: 44/origin/shifted
title: A component's own placement is off its origin
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  frame: {}
usages:
  first: {parent: frame, child: pin, from: {location: [5, -15, 20], axis: +Z, ref_direction: +X}, at: {location: [100, -40, 70], axis: +Z, ref_direction: +X}}
criteria:
  AS-PLACE, AS-ORIGIN:
    solids: 1
    volume: $v
    centroid: [=95 + cx, =-25 + cy, =50 + cz]
    bounds:
      - [=95 + x0, =-25 + y0, =50 + z0]
      - [=95 + x1, =-25 + y1, =50 + z1]
  AS-TREE: {products: $products}
