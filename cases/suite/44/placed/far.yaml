format: 1
id: 44/placed/far
title: A part that is a hundred metres from the origin of its assembly
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  frame: {}
usages:
  first: {parent: frame, child: pin, at: {location: [100000, -40000, 7000], axis: +Z, ref_direction: +Y}}
criteria:
  AS-PLACE:
    solids: 1
    volume: $v
    centroid: [=100000 - cy, =-40000 + cx, =7000 + cz]
    bounds:
      - [=100000 - y1, =-40000 + x0, =7000 + z0]
      - [=100000 - y0, =-40000 + x1, =7000 + z1]
  AS-TREE: {products: $products}
