format: 1
id: 44/reuse/doubling
title: Four levels that each use the one below twice
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  level1: {}
  level2: {}
  level3: {}
  level4: {}
usages:
  a1: {parent: level1, child: pin, at: {location: [100, -40, 70], axis: +Z, ref_direction: +X}}
  b1: {parent: level1, child: pin, at: {location: [-100, 0, 0], axis: +Z, ref_direction: +Y}}
  a2: {parent: level2, child: level1, at: {location: [0, 300, 0], axis: +Z, ref_direction: +X}}
  b2: {parent: level2, child: level1, at: {location: [0, -300, 20], axis: +Y, ref_direction: +Z}}
  a3: {parent: level3, child: level2, at: {location: [0, 0, 700], axis: +Z, ref_direction: -X}}
  b3: {parent: level3, child: level2, at: {location: [10, 0, -700], axis: +Z, ref_direction: +X}}
  a4: {parent: level4, child: level3, at: {location: [1500, 0, 0], axis: +Z, ref_direction: +X}}
  b4: {parent: level4, child: level3, at: {location: [-1500, 30, 0], axis: +X, ref_direction: -Z}}
criteria:
  AS-PLACE, AS-REUSE:
    solids: 16
    volume: =16*v
    centroid:
      - =(260 + 2*cx - 2*cy + 4*cz)/16
      - =240/16
      - =(180 + 2*cx - 2*cy + 4*cz)/16
    bounds:
      - [=-2280 - y1, =-300 - x1, =-780 - y1]
      - [=1610 + x1, =330 + x1, =820 + x1]
    each_solid:
      - {centroid: [=1400 - cx, =-260 - cy, =770 + cz]}  # a4/a3/a2/a1
      - {centroid: [=1600 + cy, =-300 - cx, =700 + cz]}  # a4/a3/a2/b1
      - {centroid: [=1540 - cy, =230 - cz, =820 + cx]}  # a4/a3/b2/a1
      - {centroid: [=1500 - cx, =300 - cz, =620 - cy]}  # a4/a3/b2/b1
      - {centroid: [=1610 + cx, =260 + cy, =-630 + cz]}  # a4/b3/a2/a1
      - {centroid: [=1410 - cy, =300 + cx, =-700 + cz]}  # a4/b3/a2/b1
      - {centroid: [=1470 + cy, =-230 + cz, =-580 + cx]}  # a4/b3/b2/a1
      - {centroid: [=1510 + cx, =-300 + cz, =-780 - cy]}  # a4/b3/b2/b1
      - {centroid: [=-730 + cz, =-230 - cy, =100 + cx]}  # b4/a3/a2/a1
      - {centroid: [=-800 + cz, =-270 - cx, =-100 - cy]}  # b4/a3/a2/b1
      - {centroid: [=-680 + cx, =260 - cz, =-40 + cy]}  # b4/a3/b2/a1
      - {centroid: [=-880 - cy, =330 - cz, $cx]}  # b4/a3/b2/b1
      - {centroid: [=-2130 + cz, =290 + cy, =-110 - cx]}  # b4/b3/a2/a1
      - {centroid: [=-2200 + cz, =330 + cx, =90 + cy]}  # b4/b3/a2/b1
      - {centroid: [=-2080 + cx, =-200 + cz, =30 - cy]}  # b4/b3/b2/a1
      - {centroid: [=-2280 - cy, =-270 + cz, =-10 - cx]}  # b4/b3/b2/b1
  AS-TREE: {products: $products}
