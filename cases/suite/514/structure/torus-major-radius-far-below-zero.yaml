format: 1
id: 514/structure/torus-major-radius-far-below-zero
title: A torus's major radius is below minus its minor radius
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/torus
edit:
  torus.surface: {major_radius: -9}
violates: structure.value-range
