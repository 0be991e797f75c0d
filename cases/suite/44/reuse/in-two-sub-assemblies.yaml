format: 1
id: 44/reuse/in-two-sub-assemblies
title: A part that two different sub-assemblies use
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  arm: {}
  leg: {}
  frame: {}
usages:
  tip: {parent: arm, child: pin, at: {location: [100, -40, 70], axis: +Z, ref_direction: +Y}}
  toe: {parent: leg, child: pin, at: {location: [250, 20, -80], axis: +X, ref_direction: -Z}}
  upper: {parent: frame, child: arm, at: {location: [-60, 200, 30], axis: +Y, ref_direction: +Z}}
  lower: {parent: frame, child: leg, at: {location: [30, 90, -120], axis: -Z, ref_direction: -X}}
criteria:
  AS-PLACE, AS-REUSE:
    solids: 2
    volume: =2*v
    centroid:
      - =((-100 + cx) + (-220 - cz))/2
      - =((270 + cz) + (110 + cy))/2
      - =((130 - cy) + (-40 + cx))/2
    bounds:
      - [=-220 - z1, =110 + y0, =-40 + x0]
      - [=-100 + x1, =270 + z1, =130 - y0]
    each_solid:
      - {centroid: [=-100 + cx, =270 + cz, =130 - cy]}  # upper/tip
      - {centroid: [=-220 - cz, =110 + cy, =-40 + cx]}  # lower/toe
  AS-TREE: {products: $products}
