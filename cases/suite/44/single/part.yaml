format: 1
id: 44/single/part
title: One part with a name, on which the other cases of this part build
source: Closed forms for a right-angled tetrahedron
use: {pin: carrier}
products:
  pin: {}
let:
  # The carrier's corners are (x0, y0, z0), (x1, y0, z0), (x0, y1, z0) and (x0, y0, z1).
  x0: 10
  y0: 10
  z0: 10
  x1: 50
  y1: 35
  z1: 25
  v: =(x1 - x0)*(y1 - y0)*(z1 - z0)/6
  cx: =(3*x0 + x1)/4
  cy: =(3*y0 + y1)/4
  cz: =(3*z0 + z1)/4
criteria:
  AS-PLACE: {solids: 1, volume: $v, centroid: [$cx, $cy, $cz], bounds: [[$x0, $y0, $z0], [$x1, $y1, $z1]]}
  AS-TREE: {products: $products}
