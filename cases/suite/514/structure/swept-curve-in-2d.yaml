format: 1
id: 514/structure/swept-curve-in-2d
title: The swept curve of an extrusion is 2D
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/extrusion
edit:
  rod.cylinder: {swept_curve: {circle: {position: {axis2_placement_2d: {location: [10, 20]}}, radius: 8}}}
violates: structure.dimension-mismatch
