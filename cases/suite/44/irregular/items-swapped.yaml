format: 1
id: 44/irregular/items-swapped
title: A usage whose transformation has the assembly's placement first
source: A form that ISO 10303-43 forbids, but whose meaning is clear
extends: 44/placed/quarter-turn
edit:
  first.transformation: {transform_item_1: first.at, transform_item_2: pin.origin}
warns: 44.relationship-reversed
expect:
  solids: 1
  volume: $v
  centroid: [=100 - cy, =-40 + cx, =70 + cz]
  bounds:
    - [=100 - y1, =-40 + x0, =70 + z0]
    - [=100 - y0, =-40 + x1, =70 + z1]
  products: $products
