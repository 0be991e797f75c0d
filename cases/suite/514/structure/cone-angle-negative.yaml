format: 1
id: 514/structure/cone-angle-negative
title: A cone's semi-angle is negative
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/cone
edit:
  cone.axes: {axis: +Z}
  cone.surface: {semi_angle: =-atan(5/12)}
violates: structure.value-range
