format: 1
id: 514/structure/extrusion-of-no-length
title: The vector of an extrusion has no length
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/extrusion
edit:
  rod.cylinder.extrusion_axis: {magnitude: 0}
violates: structure.value-range
