format: 1
id: 44/mapped/part-twice
title: A part that two mapped items place, through one map
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  frame: {}
usages:
  first: {parent: frame, child: pin, by: mapped_item, at: {location: [100, -40, 70], axis: +Z, ref_direction: +Y}}
  second: {parent: frame, child: pin, by: mapped_item, at: {location: [-60, 200, 30], axis: +Y, ref_direction: +Z}}
criteria:
  AS-PLACE, AS-MAPPED:
    solids: 2
    volume: =2*v
    centroid:
      - =((100 - cy) + (-60 + cy))/2
      - =((-40 + cx) + (200 + cz))/2
      - =((70 + cz) + (30 + cx))/2
    bounds:
      - [=-60 + y0, =-40 + x0, =30 + x0]
      - [=100 - y0, =200 + z1, =70 + z1]
    each_solid:
      - {centroid: [=100 - cy, =-40 + cx, =70 + cz]}  # first
      - {centroid: [=-60 + cy, =200 + cz, =30 + cx]}  # second
  AS-TREE: {products: $products}
