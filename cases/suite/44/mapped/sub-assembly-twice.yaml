format: 1
id: 44/mapped/sub-assembly-twice
title: A sub-assembly that is used twice, with mapped items at both levels
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  arm: {}
  frame: {}
usages:
  tip: {parent: arm, child: pin, by: mapped_item, at: {location: [100, -40, 70], axis: +Z, ref_direction: +Y}}
  left: {parent: frame, child: arm, by: mapped_item, at: {location: [-60, 200, 30], axis: +Y, ref_direction: +Z}}
  right: {parent: frame, child: arm, by: mapped_item, at: {location: [30, 90, -120], axis: -Z, ref_direction: -X}}
criteria:
  AS-PLACE, AS-MAPPED:
    solids: 2
    volume: =2*v
    centroid:
      - =((-100 + cx) + (-70 + cy))/2
      - =((270 + cz) + (50 + cx))/2
      - =((130 - cy) + (-190 - cz))/2
    bounds:
      - [=-100 + x0, =50 + x0, =-190 - z1]
      - [=-70 + y1, =270 + z1, =130 - y0]
    each_solid:
      - {centroid: [=-100 + cx, =270 + cz, =130 - cy]}  # left/tip
      - {centroid: [=-70 + cy, =50 + cx, =-190 - cz]}  # right/tip
  AS-TREE: {products: $products}
