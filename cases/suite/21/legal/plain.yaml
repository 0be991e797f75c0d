format: 1
id: 21/legal/plain
title: A tetrahedron in the plainest text, which every other case of this part changes
source: Closed forms for a right-angled tetrahedron
use:
  outer: {context: tetrashell, with: {orc: 10, lx: 50, ly: 35, lz: 25}}
model:
  solid: {faceted_brep: {name: tetrahedron, outer: outer.shell}}
  shape: {faceted_brep_shape_representation: {items: [solid]}}
let:
  measures:
    solids: 1
    volume: =40*25*15/6
    centroid: [=10 + 40/4, =10 + 25/4, =10 + 15/4]
    bounds: [[10, 10, 10], [50, 35, 25]]
criteria:
  SY1: $measures
  SY18: {item_name: "tetrahedron"}
