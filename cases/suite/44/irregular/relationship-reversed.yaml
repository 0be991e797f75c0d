format: 1
id: 44/irregular/relationship-reversed
title: A usage whose relationship has the assembly in rep_1
source: A form that AP214's rule coordinated_assembly_and_shape forbids, but whose meaning is clear
extends: 44/placed/quarter-turn
edit:
  first.relationship: {rep_1: frame.shape, rep_2: pin.shape}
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
