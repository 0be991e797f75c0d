format: 1
id: 513/invalid/wr03-plain-face
title: A face has no surface
source: ISO 10303-513, WR3
extends: 513/solids/block
edit:
  block.top.face: {as: face}
violates: {rule: 513.WR3, may: [513.WR4]}
