format: 1
id: 44/names/plain
title: An assembly, a part and an instance with plain names, which the other cases on names change
source: The centroid and the corners of a tetrahedron, under the motions of its usages
use: {shaft: carrier}
products:
  shaft: {}
  gearbox: {}
usages:
  input: {parent: gearbox, child: shaft, at: {location: [100, -40, 70], axis: +Z, ref_direction: +X}}
let:
  measures:
    solids: 1
    volume: =40*25*15/6
    centroid: [=100 + 10 + 40/4, =-40 + 10 + 25/4, =70 + 10 + 15/4]
    bounds: [[110, -30, 80], [150, -5, 95]]
criteria:
  AS-PLACE: $measures
  AS-TREE: {products: $products}
