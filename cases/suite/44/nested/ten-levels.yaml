format: 1
id: 44/nested/ten-levels
title: A part under ten levels that each turn and shift it
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  level1: {}
  level2: {}
  level3: {}
  level4: {}
  level5: {}
  level6: {}
  level7: {}
  level8: {}
  level9: {}
  level10: {}
usages:
  step1: {parent: level1, child: pin, at: {location: [10, 40, 5], axis: +Z, ref_direction: +Y}}
  step2: {parent: level2, child: level1, at: {location: [13, 33, 6], axis: +Y, ref_direction: +X}}
  step3: {parent: level3, child: level2, at: {location: [16, 26, 7], axis: +X, ref_direction: +Y}}
  step4: {parent: level4, child: level3, at: {location: [19, 19, 8], axis: +Z, ref_direction: +Y}}
  step5: {parent: level5, child: level4, at: {location: [22, 12, 9], axis: +Y, ref_direction: +X}}
  step6: {parent: level6, child: level5, at: {location: [25, 5, 10], axis: +X, ref_direction: +Y}}
  step7: {parent: level7, child: level6, at: {location: [28, -2, 11], axis: +Z, ref_direction: +Y}}
  step8: {parent: level8, child: level7, at: {location: [31, -9, 12], axis: +Y, ref_direction: +X}}
  step9: {parent: level9, child: level8, at: {location: [34, -16, 13], axis: +X, ref_direction: +Y}}
  step10: {parent: level10, child: level9, at: {location: [37, -23, 14], axis: +Z, ref_direction: +Y}}
criteria:
  AS-PLACE, AS-NESTED:
    solids: 1
    volume: $v
    centroid: [=-9 + cy, =-8 - cx, =104 + cz]
    bounds:
      - [=-9 + y0, =-8 - x1, =104 + z0]
      - [=-9 + y1, =-8 - x0, =104 + z1]
  AS-TREE: {products: $products}
