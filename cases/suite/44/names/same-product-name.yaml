format: 1
id: 44/names/same-product-name
title: Two different parts with one name and different ids
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
use:
  tooth: {context: carrier, with: {size: 2}}
products:
  tooth: {name: pin, id: pin-2}
  frame: {}
usages:
  first: {parent: frame, child: pin, at: {location: [100, -40, 70], axis: +Z, ref_direction: +Y}}
  second: {parent: frame, child: tooth, at: {location: [-60, 200, 30], axis: +Y, ref_direction: +Z}}
criteria:
  AS-PLACE:
    solids: 2
    volume: =v + 2^3*v
    centroid:
      - =((100 - cy) + 2^3*(-60 + 2*cy))/(1 + 2^3)
      - =((-40 + cx) + 2^3*(200 + 2*cz))/(1 + 2^3)
      - =((70 + cz) + 2^3*(30 + 2*cx))/(1 + 2^3)
    bounds:
      - [=-60 + 2*y0, =-40 + x0, =30 + 2*x0]
      - [=100 - y0, =200 + 2*z1, =30 + 2*x1]
    each_solid:
      - {centroid: [=100 - cy, =-40 + cx, =70 + cz], volume: $v}  # first
      - {centroid: [=-60 + 2*cy, =200 + 2*cz, =30 + 2*cx], volume: =2^3*v}  # second
  AS-TREE: {products: $products}
