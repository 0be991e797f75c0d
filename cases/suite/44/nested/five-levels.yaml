format: 1
id: 44/nested/five-levels
title: A part under five levels that each turn and shift it
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  level1: {}
  level2: {}
  level3: {}
  level4: {}
  level5: {}
usages:
  step1: {parent: level1, child: pin, at: {location: [10, 40, 5], axis: +Z, ref_direction: +Y}}
  step2: {parent: level2, child: level1, at: {location: [13, 33, 6], axis: +Y, ref_direction: +X}}
  step3: {parent: level3, child: level2, at: {location: [16, 26, 7], axis: +X, ref_direction: +Y}}
  step4: {parent: level4, child: level3, at: {location: [19, 19, 8], axis: +Z, ref_direction: +Y}}
  step5: {parent: level5, child: level4, at: {location: [22, 12, 9], axis: +Y, ref_direction: +X}}
criteria:
  AS-PLACE, AS-NESTED:
    solids: 1
    volume: $v
    centroid: [=-8 + cy, =65 + cz, =8 + cx]
    bounds:
      - [=-8 + y0, =65 + z0, =8 + x0]
      - [=-8 + y1, =65 + z1, =8 + x1]
  AS-TREE: {products: $products}
