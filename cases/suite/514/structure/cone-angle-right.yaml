format: 1
id: 514/structure/cone-angle-right
title: A cone's semi-angle is 90°
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/cone-in-degrees
edit:
  cone.surface: {semi_angle: 90}
violates: {rule: structure.value-range, may: [geometry.off-surface]}
