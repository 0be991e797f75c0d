format: 1
id: 44/nested/parents-first
title: Two levels, written from the top down
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  frame: {}
  arm: {}
usages:
  left: {parent: frame, child: arm, at: {location: [-60, 200, 30], axis: +Y, ref_direction: +Z}}
  tip: {parent: arm, child: pin, at: {location: [100, -40, 70], axis: +Z, ref_direction: +Y}}
criteria:
  AS-PLACE, AS-NESTED:
    solids: 1
    volume: $v
    centroid: [=-100 + cx, =270 + cz, =130 - cy]
    bounds:
      - [=-100 + x0, =270 + z0, =130 - y1]
      - [=-100 + x1, =270 + z1, =130 - y0]
  AS-TREE: {products: $products}
