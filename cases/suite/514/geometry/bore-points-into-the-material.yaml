format: 1
id: 514/geometry/bore-points-into-the-material
title: The same_sense of a hole's wall is wrong
source: The informal propositions of ISO 10303-42
extends: 514/solids/drilled-block
edit:
  hole.side: {same_sense: true}
violates: {rule: geometry.loop-direction, may: [geometry.shell-orientation]}
