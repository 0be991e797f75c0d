format: 1
id: 513/invalid/wr01-point
title: An elementary shape also holds a point
source: ISO 10303-513, WR1
extends: 513/solids/block
edit:
  shape: {add: {items: [{cartesian_point: {coordinates: [1, 2, 3]}}]}}
violates: 513.WR1
