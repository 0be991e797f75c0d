format: 1
id: 514/structure/torus-not-degenerate
title: A degenerate torus has the larger major radius
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/rounded-rim
edit:
  puck.surface: {as: degenerate_toroidal_surface, select_outer: true}
violates: structure.value-range
