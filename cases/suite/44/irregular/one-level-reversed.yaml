format: 1
id: 44/irregular/one-level-reversed
title: Two levels, of which only the upper has the assembly in rep_1
source: A form that AP214's rule coordinated_assembly_and_shape forbids, but whose meaning is clear
extends: 44/nested/turns
edit:
  left.relationship: {rep_1: frame.shape, rep_2: arm.shape}
  left.transformation: {transform_item_1: left.at, transform_item_2: arm.origin}
warns: 44.relationship-reversed
expect:
  solids: 1
  volume: $v
  centroid: [=-100 + cx, =270 + cz, =130 - cy]
  bounds:
    - [=-100 + x0, =270 + z0, =130 - y1]
    - [=-100 + x1, =270 + z1, =130 - y0]
  products: $products
