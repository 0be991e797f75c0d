format: 1
id: 514/solids/sphere
title: A whole sphere with one vertex_loop
source: Closed forms for a sphere
use:
  ball: ball
model:
  solid: {manifold_solid_brep: {outer: ball.shell}}
  shape: {advanced_brep_shape_representation: {items: [solid]}}
criteria:
  AB-SPHERE:
    solids: 1
    volume: =4/3*pi*4^3
    area: =4*pi*4^2
    centroid: [10, 20, 30]
    bounds: [[6, 16, 26], [14, 24, 34]]
