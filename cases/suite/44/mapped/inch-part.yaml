format: 1
id: 44/mapped/inch-part
title: A part in inches that a mapped item places in millimetres
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
use:
  pin: {context: carrier, with: {size: 0.1, units: {length: inch}}}
products:
  frame: {}
usages:
  first: {parent: frame, child: pin, by: mapped_item, at: {location: [100, -40, 70], axis: +Z, ref_direction: +Y}}
criteria:
  AS-PLACE, AS-MAPPED:
    solids: 1
    volume: =2.54^3*v
    centroid: [=100 - 2.54*cy, =-40 + 2.54*cx, =70 + 2.54*cz]
    bounds:
      - [=100 - 2.54*y1, =-40 + 2.54*x0, =70 + 2.54*z0]
      - [=100 - 2.54*y0, =-40 + 2.54*x1, =70 + 2.54*z1]
  AS-TREE: {products: $products}
