format: 1
id: 514/invalid/face-wr8-poly-loop
title: An advanced_face has a poly_loop
source: ISO 10303-511, WR8
extends: 514/solids/block
model:
  block.top.loop: {poly_loop: {polygon: [[10, 20, 45], [50, 20, 45], [50, 45, 45], [10, 45, 45]]}}
violates: {rule: 511.WR8, may: [geometry.shell-open]}
