format: 1
id: 514/invalid/face-wr10-swept-curve
title: The swept curve of an advanced_face is a polyline of two points
source: ISO 10303-511, WR10
extends: 514/solids/revolution
model:
  line: {polyline: {points: [[18, 20, 30], [18, 20, 55]]}}
violates: 511.WR10
