format: 1
id: 514/structure/cone-radius-negative
title: A cone's radius is negative
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/cone
edit:
  cone.axes: {location: [10, 20, 54]}
  cone.surface: {radius: -5}
violates: structure.value-range
