format: 1
id: 44/units/inch-assembly
title: A part in millimetres, in an assembly in inches
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  frame: {units: {length: inch}}
usages:
  first: {parent: frame, child: pin, at: {location: [4, -2, 3], axis: +Z, ref_direction: +Y}}
criteria:
  AS-PLACE, AS-UNITS:
    solids: 1
    volume: $v
    centroid: [=101.6 - cy, =-50.8 + cx, =76.2 + cz]
    bounds:
      - [=101.6 - y1, =-50.8 + x0, =76.2 + z0]
      - [=101.6 - y0, =-50.8 + x1, =76.2 + z1]
  AS-TREE: {products: $products}
