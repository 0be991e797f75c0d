format: 1
id: 44/control/origin-folded-in
title: The same motion, from the identity
source: A control for 44/origin/turned
extends: 44/single/part
products:
  frame: {}
usages:
  # Both placements together take (x, y, z) to (115 + y, z - 60, 65 + x).
  first: {parent: frame, child: pin, at: {location: [115, -60, 65], axis: +Y, ref_direction: +Z}}
expect:
  centroid: [=115 + cy, =-60 + cz, =65 + cx]
  bounds: [[=115 + y0, =-60 + z0, =65 + x0], [=115 + y1, =-60 + z1, =65 + x1]]
