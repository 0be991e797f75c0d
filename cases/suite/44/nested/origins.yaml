format: 1
id: 44/nested/origins
title: Two levels, each placed from a placement that is not its origin
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  arm: {}
  frame: {}
usages:
  tip: {parent: arm, child: pin, from: {location: [5, -15, 20], axis: +X, ref_direction: +Z}, at: {location: [100, -40, 70], axis: +Z, ref_direction: +Y}}
  left: {parent: frame, child: arm, from: {location: [40, 0, -25], axis: -Y, ref_direction: +X}, at: {location: [-60, 200, 30], axis: +Y, ref_direction: +Z}}
criteria:
  AS-PLACE, AS-NESTED, AS-ORIGIN:
    solids: 1
    volume: $v
    centroid: [=30 + cx, =260 - cz, =105 + cy]
    bounds:
      - [=30 + x0, =260 - z1, =105 + y0]
      - [=30 + x1, =260 - z0, =105 + y1]
  AS-TREE: {products: $products}
