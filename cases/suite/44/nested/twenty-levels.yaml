format: 1
id: 44/nested/twenty-levels
title: A part under twenty levels that each turn and shift it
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
  level11: {}
  level12: {}
  level13: {}
  level14: {}
  level15: {}
  level16: {}
  level17: {}
  level18: {}
  level19: {}
  level20: {}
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
  step11: {parent: level11, child: level10, at: {location: [40, -30, 15], axis: +Y, ref_direction: +X}}
  step12: {parent: level12, child: level11, at: {location: [43, -37, 16], axis: +X, ref_direction: +Y}}
  step13: {parent: level13, child: level12, at: {location: [46, -44, 17], axis: +Z, ref_direction: +Y}}
  step14: {parent: level14, child: level13, at: {location: [49, -51, 18], axis: +Y, ref_direction: +X}}
  step15: {parent: level15, child: level14, at: {location: [52, -58, 19], axis: +X, ref_direction: +Y}}
  step16: {parent: level16, child: level15, at: {location: [55, -65, 20], axis: +Z, ref_direction: +Y}}
  step17: {parent: level17, child: level16, at: {location: [58, -72, 21], axis: +Y, ref_direction: +X}}
  step18: {parent: level18, child: level17, at: {location: [61, -79, 22], axis: +X, ref_direction: +Y}}
  step19: {parent: level19, child: level18, at: {location: [64, -86, 23], axis: +Z, ref_direction: +Y}}
  step20: {parent: level20, child: level19, at: {location: [67, -93, 24], axis: +Y, ref_direction: +X}}
criteria:
  AS-PLACE, AS-NESTED:
    solids: 1
    volume: $v
    centroid: [=140 - cy, =-25 + cz, =11 - cx]
    bounds:
      - [=140 - y1, =-25 + z0, =11 - x1]
      - [=140 - y0, =-25 + z1, =11 - x0]
  AS-TREE: {products: $products}
