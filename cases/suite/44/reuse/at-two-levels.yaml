format: 1
id: 44/reuse/at-two-levels
title: A part that is used in a sub-assembly and beside it
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  arm: {}
  frame: {}
usages:
  tip: {parent: arm, child: pin, at: {location: [100, -40, 70], axis: +Z, ref_direction: +Y}}
  left: {parent: frame, child: arm, at: {location: [-60, 200, 30], axis: +Y, ref_direction: +Z}}
  spare: {parent: frame, child: pin, at: {location: [30, 90, -120], axis: -Z, ref_direction: -X}}
criteria:
  AS-PLACE, AS-REUSE:
    solids: 2
    volume: =2*v
    centroid:
      - =((-100 + cx) + (30 - cx))/2
      - =((270 + cz) + (90 + cy))/2
      - =((130 - cy) + (-120 - cz))/2
    bounds:
      - [=-100 + x0, =90 + y0, =-120 - z1]
      - [=30 - x0, =270 + z1, =130 - y0]
    each_solid:
      - {centroid: [=-100 + cx, =270 + cz, =130 - cy]}  # left/tip
      - {centroid: [=30 - cx, =90 + cy, =-120 - cz]}  # spare
  AS-TREE: {products: $products}
