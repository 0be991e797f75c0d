format: 1
id: 44/units/three-levels
title: A part in inches, in a sub-assembly in centimetres, in an assembly in millimetres
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
use:
  pin: {context: carrier, with: {size: 0.1, units: {length: inch}}}
products:
  arm: {units: {length: centimetre}}
  frame: {}
usages:
  tip: {parent: arm, child: pin, at: {location: [10, -4, 7], axis: +Z, ref_direction: +Y}}
  left: {parent: frame, child: arm, at: {location: [-60, 200, 30], axis: +Y, ref_direction: +Z}}
criteria:
  AS-PLACE, AS-UNITS:
    solids: 1
    volume: =2.54^3*v
    centroid: [=-100 + 2.54*cx, =270 + 2.54*cz, =130 - 2.54*cy]
    bounds:
      - [=-100 + 2.54*x0, =270 + 2.54*z0, =130 - 2.54*y1]
      - [=-100 + 2.54*x1, =270 + 2.54*z1, =130 - 2.54*y0]
  AS-TREE: {products: $products}
