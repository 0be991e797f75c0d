format: 1
id: 514/geometry/hole-runs-the-wrong-way
title: The loop of a hole runs as the outer loop does
source: The informal propositions of ISO 10303-42
extends: 514/solids/drilled-block
edit:
  block.top.face.added1.bounds.0: {orientation: false}
violates: {rule: geometry.loop-direction, may: [geometry.shell-orientation]}
