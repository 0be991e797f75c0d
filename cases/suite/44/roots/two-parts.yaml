format: 1
id: 44/roots/two-parts
title: Two parts that nothing uses
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
use:
  tooth: {context: carrier, with: {size: 6}}
products:
  tooth: {}
criteria:
  AS-PLACE, AS-ROOTS:
    solids: 2
    volume: =v + 6^3*v
    centroid:
      - =((cx) + 6^3*(6*cx))/(1 + 6^3)
      - =((cy) + 6^3*(6*cy))/(1 + 6^3)
      - =((cz) + 6^3*(6*cz))/(1 + 6^3)
    bounds:
      - [$x0, $y0, $z0]
      - [=6*x1, =6*y1, =6*z1]
    each_solid:
      - {centroid: [$cx, $cy, $cz], volume: $v}  # pin
      - {centroid: [=6*cx, =6*cy, =6*cz], volume: =6^3*v}  # tooth
  AS-TREE: {products: $products}
