format: 1
id: 513/invalid/wr02-only-a-placement
title: An elementary shape holds only a placement
source: ISO 10303-513, WR2
extends: 513/solids/block
edit:
  shape: {items: [{axis2_placement_3d: {location: [1, 2, 3]}}]}
violates: 513.WR2
