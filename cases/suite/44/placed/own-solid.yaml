format: 1
id: 44/placed/own-solid
title: An assembly that has a solid of its own beside its component
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
use:
  frame: {context: carrier, with: {size: 2}}
products:
  frame: {}
usages:
  first: {parent: frame, child: pin, at: {location: [100, -40, 70], axis: +Z, ref_direction: +Y}}
criteria:
  # A system may show that solid as one more component, so the tree is not judged.
  AS-PLACE:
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
      - {centroid: [=2*cx, =2*cy, =2*cz], volume: =2^3*v}  # frame
      - {centroid: [=100 - cy, =-40 + cx, =70 + cz], volume: $v}  # first
