format: 1
id: 44/units/all-inches
title: A part and its assembly in inches
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
use:
  pin: {context: carrier, with: {size: 0.1, units: {length: inch}}}
products:
  frame: {units: {length: inch}}
usages:
  first: {parent: frame, child: pin, at: {location: [4, -2, 3], axis: +Z, ref_direction: +Y}}
criteria:
  AS-PLACE, AS-UNITS:
    solids: 1
    volume: =2.54^3*v
    centroid: [=101.6 - 2.54*cy, =-50.8 + 2.54*cx, =76.2 + 2.54*cz]
    bounds:
      - [=101.6 - 2.54*y1, =-50.8 + 2.54*x0, =76.2 + 2.54*z0]
      - [=101.6 - 2.54*y0, =-50.8 + 2.54*x1, =76.2 + 2.54*z1]
  AS-TREE: {products: $products}
