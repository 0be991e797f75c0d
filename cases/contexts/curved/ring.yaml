format: 1
context: ring
title: A closed edge on a level circle round (x, y, z), with a loop for each way as seen from above
parameters: {x: 10, y: 20, z: 30, r: 8}
model:
  centre: [$x, $y, $z]
  axes: {axis2_placement_3d: {location: centre, axis: +Z, ref_direction: +X}}
  circle: {circle: {position: axes, radius: $r}}
  vertex: {vertex_point: {vertex_geometry: [=x + r, $y, $z]}}
  edge: {edge_curve: {edge_start: vertex, edge_end: vertex, edge_geometry: circle, same_sense: true}}
  forward: {oriented_edge: {edge_element: edge, orientation: true}}
  backward: {oriented_edge: {edge_element: edge, orientation: false}}
  anticlockwise: {edge_loop: {edge_list: [forward]}}
  clockwise: {edge_loop: {edge_list: [backward]}}
