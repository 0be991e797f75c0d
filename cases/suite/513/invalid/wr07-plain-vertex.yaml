format: 1
id: 513/invalid/wr07-plain-vertex
title: A vertex has no point
source: ISO 10303-513, WR7
extends: 513/solids/block
edit:
  block.v111: {as: vertex}
violates: 513.WR7
