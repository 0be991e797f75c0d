format: 1
id: 514/solids/torus
title: A whole torus with two seams
source: Pappus's theorems
use:
  torus: torus
model:
  solid: {manifold_solid_brep: {outer: torus.shell}}
  shape: {advanced_brep_shape_representation: {items: [solid]}}
criteria:
  AB-TORUS:
    solids: 1
    volume: =2*pi^2*9*2^2
    area: =4*pi^2*9*2
    centroid: [10, 20, 30]
    bounds: [[-1, 9, 28], [21, 31, 32]]
