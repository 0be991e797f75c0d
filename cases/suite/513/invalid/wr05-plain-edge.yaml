format: 1
id: 513/invalid/wr05-plain-edge
title: An edge has no curve
source: ISO 10303-513, WR5
extends: 513/solids/block
edit:
  block.x00.edge: {as: edge}
violates: {rule: 513.WR5, may: [513.WR6]}
