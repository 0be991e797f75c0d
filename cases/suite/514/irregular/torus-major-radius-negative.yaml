format: 1
id: 514/irregular/torus-major-radius-negative
title: A lemon is written as a torus with a negative major radius
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/lemon
edit:
  ball.surface: {as: toroidal_surface, major_radius: -3}
warns: structure.value-range
expect:
  solids: 1
  volume: $lemon
  area: =4*pi*5*(4 - 3*asin(0.8))
  centroid: [10, 20, 30]
  bounds: [[8, 18, 26], [12, 22, 34]]
