format: 1
id: 44/units/two-parts
title: A part in millimetres beside one in inches
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
use:
  tooth: {context: carrier, with: {size: 0.1, units: {length: inch}}}
products:
  tooth: {}
  frame: {}
usages:
  first: {parent: frame, child: pin, at: {location: [100, -40, 70], axis: +Z, ref_direction: +Y}}
  second: {parent: frame, child: tooth, at: {location: [-60, 200, 30], axis: +Y, ref_direction: +Z}}
criteria:
  AS-PLACE, AS-UNITS:
    solids: 2
    volume: =v + 2.54^3*v
    centroid:
      - =((100 - cy) + 2.54^3*(-60 + 2.54*cy))/(1 + 2.54^3)
      - =((-40 + cx) + 2.54^3*(200 + 2.54*cz))/(1 + 2.54^3)
      - =((70 + cz) + 2.54^3*(30 + 2.54*cx))/(1 + 2.54^3)
    bounds:
      - [=-60 + 2.54*y0, =-40 + x0, =30 + 2.54*x0]
      - [=100 - y0, =200 + 2.54*z1, =30 + 2.54*x1]
    each_solid:
      - {centroid: [=100 - cy, =-40 + cx, =70 + cz], volume: $v}  # first
      - {centroid: [=-60 + 2.54*cy, =200 + 2.54*cz, =30 + 2.54*cx], volume: =2.54^3*v}  # second
  AS-TREE: {products: $products}
