format: 1
id: 44/empty/no-shape
title: A component that has no shape at all, and so no placement
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  grease: {shape: false}
  frame: {}
usages:
  first: {parent: frame, child: pin, at: {location: [100, -40, 70], axis: +Z, ref_direction: +Y}}
  filling: {parent: frame, child: grease}
criteria:
  AS-PLACE, AS-EMPTY:
    solids: 1
    volume: $v
    centroid: [=100 - cy, =-40 + cx, =70 + cz]
    bounds:
      - [=100 - y1, =-40 + x0, =70 + z0]
      - [=100 - y0, =-40 + x1, =70 + z1]
  AS-TREE: {products: $products}
