format: 1
id: 44/origin/one-for-each-use
title: A part that is used twice, each time from another placement of its own
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  frame: {}
usages:
  first: {parent: frame, child: pin, from: {location: [5, -15, 20], axis: +Z, ref_direction: +X}, at: {location: [100, -40, 70], axis: +Z, ref_direction: +Y}}
  second: {parent: frame, child: pin, from: {location: [5, -15, 20], axis: +X, ref_direction: +Z}, at: {location: [-60, 200, 30], axis: +Y, ref_direction: +Z}}
criteria:
  AS-PLACE, AS-ORIGIN:
    solids: 2
    volume: =2*v
    centroid:
      - =((85 - cy) + (-75 - cy))/2
      - =((-45 + cx) + (195 + cx))/2
      - =((50 + cz) + (10 + cz))/2
    bounds:
      - [=-75 - y1, =-45 + x0, =10 + z0]
      - [=85 - y0, =195 + x1, =50 + z1]
    each_solid:
      - {centroid: [=85 - cy, =-45 + cx, =50 + cz]}  # first
      - {centroid: [=-75 - cy, =195 + cx, =10 + cz]}  # second
  AS-TREE: {products: $products}
