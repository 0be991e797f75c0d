format: 1
id: 44/placed/identity
title: A part that stands in its assembly as it is
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  frame: {}
usages:
  first: {parent: frame, child: pin, at: {location: [0, 0, 0], axis: +Z, ref_direction: +X}}
criteria:
  AS-PLACE:
    solids: 1
    volume: $v
    centroid: [$cx, $cy, $cz]
    bounds:
      - [$x0, $y0, $z0]
      - [$x1, $y1, $z1]
  AS-TREE: {products: $products}
