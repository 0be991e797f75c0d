format: 1
id: 514/geometry/loop-not-head-to-tail
title: An oriented_edge has the wrong orientation
source: The informal propositions of ISO 10303-42
extends: 514/solids/block
edit:
  block.x00.forward: {orientation: false}
violates: {rule: geometry.loop-open, may: [geometry.shell-orientation]}
