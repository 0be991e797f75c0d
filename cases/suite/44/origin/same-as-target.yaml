format: 1
id: 44/origin/same-as-target
title: Both placements of a usage are equal, so the part stays where it is
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  frame: {}
usages:
  first: {parent: frame, child: pin, from: {location: [100, -40, 70], axis: +Z, ref_direction: +Y}, at: {location: [100, -40, 70], axis: +Z, ref_direction: +Y}}
criteria:
  AS-PLACE, AS-ORIGIN:
    solids: 1
    volume: $v
    centroid: [$cx, $cy, $cz]
    bounds:
      - [$x0, $y0, $z0]
      - [$x1, $y1, $z1]
  AS-TREE: {products: $products}
