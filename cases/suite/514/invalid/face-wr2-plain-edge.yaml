format: 1
id: 514/invalid/face-wr2-plain-edge
title: An edge of an advanced_face has no curve
source: ISO 10303-511, WR2
extends: 514/solids/block
edit:
  block.x00.edge: {as: edge}
violates: {rule: 511.WR2, may: [511.WR3]}
