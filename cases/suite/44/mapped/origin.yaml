format: 1
id: 44/mapped/origin
title: A part that is mapped from a placement that is not its origin
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  frame: {}
usages:
  first: {parent: frame, child: pin, by: mapped_item, from: {location: [5, -15, 20], axis: +X, ref_direction: +Z}, at: {location: [100, -40, 70], axis: +Z, ref_direction: +Y}}
criteria:
  AS-PLACE, AS-MAPPED:
    solids: 1
    volume: $v
    centroid: [=115 + cy, =-60 + cz, =65 + cx]
    bounds:
      - [=115 + y0, =-60 + z0, =65 + x0]
      - [=115 + y1, =-60 + z1, =65 + x1]
  AS-TREE: {products: $products}
