format: 1
id: 514/invalid/face-wr10-edge
title: An edge of an advanced_face lies on a polyline of two points
source: ISO 10303-511, WR10
extends: 514/solids/block
model:
  polyline: {polyline: {points: [[10, 20, 30], [50, 20, 30]]}}
edit:
  block.x00.edge: {edge_geometry: polyline}
violates: 511.WR10
