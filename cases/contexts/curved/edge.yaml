format: 1
context: edge
title: An edge between two vertex_points, with an oriented_edge for each way. By default it is straight
parameters:
  from: null
  to: null
  along: +X
  curve: {line: {pnt: $from.vertex_geometry, dir: {vector: {orientation: $along, magnitude: 1}}}}
model:
  edge: {edge_curve: {edge_start: $from, edge_end: $to, edge_geometry: $curve, same_sense: true}}
  forward: {oriented_edge: {edge_element: edge, orientation: true}}
  backward: {oriented_edge: {edge_element: edge, orientation: false}}
