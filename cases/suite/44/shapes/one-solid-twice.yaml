format: 1
id: 44/shapes/one-solid-twice
title: A placed part whose one solid is in two related representations
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
model:
  link: {shape_representation_relationship: {rep_1: pin.shape, rep_2: pin.twin}}
keep: [link]
products:
  frame: {}
usages:
  first: {parent: frame, child: pin, at: {location: [100, -40, 70], axis: +Z, ref_direction: +Y}}
criteria:
  # By ISO 10303-43 (representation_item), one instance in one context occurs once, however many representations hold it.
  AS-PLACE, AS-SHAPES:
    solids: 1
    volume: $v
    centroid: [=100 - cy, =-40 + cx, =70 + cz]
    bounds:
      - [=100 - y1, =-40 + x0, =70 + z0]
      - [=100 - y0, =-40 + x1, =70 + z1]
  AS-TREE: {products: $products}
