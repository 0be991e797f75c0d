format: 1
id: 44/mapped/one
title: A part that a mapped item places
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  frame: {}
usages:
  first: {parent: frame, child: pin, by: mapped_item, at: {location: [100, -40, 70], axis: +Z, ref_direction: +Y}}
criteria:
  AS-PLACE, AS-MAPPED:
    solids: 1
    volume: $v
    centroid: [=100 - cy, =-40 + cx, =70 + cz]
    bounds:
      - [=100 - y1, =-40 + x0, =70 + z0]
      - [=100 - y0, =-40 + x1, =70 + z1]
  AS-TREE: {products: $products}
