format: 1
id: 514/invalid/wr1-point
title: An advanced shape also holds a point
source: ISO 10303-514, WR1
extends: 514/solids/block
edit:
  shape: {add: {items: [{cartesian_point: {coordinates: [1, 2, 3]}}]}}
violates: 514.WR1
