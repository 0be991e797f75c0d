format: 1
id: 513/invalid/wr08-two-points
title: An edge lies on a polyline of two points
source: ISO 10303-513, WR8
extends: 513/solids/block
model:
  polyline: {polyline: {points: [[10, 20, 30], [50, 20, 30]]}}
edit:
  block.x00.edge: {edge_geometry: polyline}
violates: 513.WR8
