format: 1
id: 514/invalid/wr2-only-a-placement
title: An advanced shape holds only a placement
source: ISO 10303-514, WR2
extends: 514/solids/block
edit:
  shape: {items: [{axis2_placement_3d: {location: [1, 2, 3]}}]}
violates: 514.WR2
