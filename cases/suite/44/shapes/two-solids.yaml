format: 1
id: 44/shapes/two-solids
title: A placed part with a solid in each of two related representations
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
use:
  boss: {context: carrier, with: {size: 6}}
model:
  pin.shape: {shape_representation: {items: [pin.origin], context_of_items: pin.context}}
  link: {shape_representation_relationship: {rep_1: pin.shape, rep_2: pin.twin}}
  boss_link: {shape_representation_relationship: {rep_1: pin.shape, rep_2: boss.twin}}
keep: [link, boss_link]
products:
  frame: {}
usages:
  first: {parent: frame, child: pin, at: {location: [100, -40, 70], axis: +Z, ref_direction: +Y}}
edit:
  boss.twin: {context_of_items: pin.context}
criteria:
  # A system may show each solid as a component, so the tree is not judged.
  AS-PLACE, AS-SHAPES:
    solids: 2
    volume: =v + 6^3*v
    centroid:
      - =((100 - cy) + 6^3*(100 - 6*cy))/(1 + 6^3)
      - =((-40 + cx) + 6^3*(-40 + 6*cx))/(1 + 6^3)
      - =((70 + cz) + 6^3*(70 + 6*cz))/(1 + 6^3)
    bounds:
      - [=100 - 6*y1, =-40 + x0, =70 + z0]
      - [=100 - y0, =-40 + 6*x1, =70 + 6*z1]
    each_solid:
      - {centroid: [=100 - cy, =-40 + cx, =70 + cz], volume: $v}  # first
      - {centroid: [=100 - 6*cy, =-40 + 6*cx, =70 + 6*cz], volume: =6^3*v}  # first
