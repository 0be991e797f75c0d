format: 1
id: 44/shapes/related-as-rep-1
title: A placed part whose solid is in rep_1 of a relationship without a transform
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
model:
  pin.shape: {shape_representation: {items: [pin.origin], context_of_items: pin.context}}
  link: {shape_representation_relationship: {rep_1: pin.twin, rep_2: pin.shape}}
keep: [link]
products:
  frame: {}
usages:
  first: {parent: frame, child: pin, at: {location: [100, -40, 70], axis: +Z, ref_direction: +Y}}
  second: {parent: frame, child: pin, at: {location: [-60, 200, 30], axis: +Y, ref_direction: +Z}}
criteria:
  AS-PLACE, AS-SHAPES:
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
