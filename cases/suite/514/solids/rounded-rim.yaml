format: 1
id: 514/solids/rounded-rim
title: A disc whose rim is a quarter of a torus
source: Pappus's theorems
let: {R: 7, r: 3, volume: =pi*R^2*r + pi^2*R*r^2/2 + 2*pi*r^3/3}
use:
  puck: {context: puck, with: {major: $R, minor: $r}}
model:
  solid: {manifold_solid_brep: {outer: puck.shell}}
  shape: {advanced_brep_shape_representation: {items: [solid]}}
criteria:
  AB-TORUS:
    solids: 1
    volume: $volume
    area: =pi*(R + r)^2 + pi*R^2 + 2*pi*r*(R*pi/2 + r)
    centroid: [10, 20, =30 + pi*(R^2*r^2/2 + 2*R*r^3/3 + r^4/4)/volume]
    bounds: [[0, 10, 30], [20, 30, 33]]
