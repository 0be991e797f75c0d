format: 1
id: 44/empty/part-first
title: A component with no geometry comes before the one with a solid
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  grease: {}
  frame: {}
usages:
  filling: {parent: frame, child: grease, at: {location: [-60, 200, 30], axis: +Y, ref_direction: +Z}}
  first: {parent: frame, child: pin, at: {location: [100, -40, 70], axis: +Z, ref_direction: +Y}}
criteria:
  AS-PLACE, AS-EMPTY:
    solids: 1
    volume: $v
    centroid: [=100 - cy, =-40 + cx, =70 + cz]
    bounds:
      - [=100 - y1, =-40 + x0, =70 + z0]
      - [=100 - y0, =-40 + x1, =70 + z1]
  AS-TREE: {products: $products}
