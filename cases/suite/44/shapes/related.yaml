format: 1
id: 44/shapes/related
title: A part whose shape holds only a placement, and is related to the one with its solid
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
model:
  pin.shape: {shape_representation: {items: [pin.origin], context_of_items: pin.context}}
  link: {shape_representation_relationship: {rep_1: pin.shape, rep_2: pin.twin}}
keep: [link]
criteria:
  AS-PLACE, AS-SHAPES:
    solids: 1
    volume: $v
    centroid: [$cx, $cy, $cz]
    bounds:
      - [$x0, $y0, $z0]
      - [$x1, $y1, $z1]
  AS-TREE: {products: $products}
