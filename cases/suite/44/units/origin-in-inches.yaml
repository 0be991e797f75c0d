format: 1
id: 44/units/origin-in-inches
title: A component's own placement is in inches, and the one in the assembly in millimetres
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
use:
  pin: {context: carrier, with: {size: 0.1, units: {length: inch}}}
products:
  frame: {}
usages:
  first: {parent: frame, child: pin, from: {location: [1, -2, 3], axis: +Z, ref_direction: +X}, at: {location: [100, -40, 70], axis: +Z, ref_direction: +X}}
criteria:
  AS-PLACE, AS-UNITS, AS-ORIGIN:
    solids: 1
    volume: =2.54^3*v
    centroid: [=74.6 + 2.54*cx, =10.8 + 2.54*cy, =-6.2 + 2.54*cz]
    bounds:
      - [=74.6 + 2.54*x0, =10.8 + 2.54*y0, =-6.2 + 2.54*z0]
      - [=74.6 + 2.54*x1, =10.8 + 2.54*y1, =-6.2 + 2.54*z1]
  AS-TREE: {products: $products}
