format: 1
id: 514/structure/hole-is-a-second-outer-bound
title: A hole in a flat face is a second face_outer_bound
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/drilled-block
edit:
  block.top.face.added1.bounds.0: {as: face_outer_bound}
violates: {rule: structure.outer-bounds, may: [geometry.outer-bound]}
