format: 1
id: 514/irregular/short-edge
title: An edge is 0.005 mm long
source: ISO 10303-59, short_length_edge
extends: 514/solids/block
use:
  rest: {context: edge, with: {from: middle, to: block.v100}}
model:
  middle: {vertex_point: {vertex_geometry: [10.005, 20, 30]}}
edit:
  block.x00.edge: {edge_end: middle}
  block.front.loop:
    edge_list: [block.x00.forward, rest.forward, block.z10.forward, block.x01.backward, block.z00.backward]
  block.bottom.loop:
    edge_list: [block.y00.forward, block.x10.forward, block.y10.backward, rest.backward, block.x00.backward]
warns: geometry.short-edge
expect:
  solids: 1
  faces: 6
  volume: =40*25*15
  area: =2*(40*25 + 40*15 + 25*15)
  centroid: [30, 32.5, 37.5]
  bounds: [[10, 20, 30], [50, 45, 45]]
