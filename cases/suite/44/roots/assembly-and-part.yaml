format: 1
id: 44/roots/assembly-and-part
title: An assembly, and a part that it does not use
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
use:
  tooth: {context: carrier, with: {size: 2}}
products:
  tooth: {}
  frame: {}
usages:
  first: {parent: frame, child: pin, at: {location: [100, -40, 70], axis: +Z, ref_direction: +Y}}
criteria:
  AS-PLACE, AS-ROOTS:
    solids: 2
    volume: =v + 2^3*v
    centroid:
      - =(2^3*(2*cx) + (100 - cy))/(2^3 + 1)
      - =(2^3*(2*cy) + (-40 + cx))/(2^3 + 1)
      - =(2^3*(2*cz) + (70 + cz))/(2^3 + 1)
    bounds:
      - [=2*x0, =-40 + x0, =2*z0]
      - [=2*x1, =2*y1, =70 + z1]
    each_solid:
      - {centroid: [=2*cx, =2*cy, =2*cz], volume: =2^3*v}  # tooth
      - {centroid: [=100 - cy, =-40 + cx, =70 + cz], volume: $v}  # first
  AS-TREE: {products: $products}
