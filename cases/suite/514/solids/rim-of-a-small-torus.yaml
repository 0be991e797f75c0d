format: 1
id: 514/solids/rim-of-a-small-torus
title: A rim on a plain torus whose major radius is the smaller
source: Pappus's theorems; ISO 10303-42 lets a toroidal_surface intersect itself
let: {R: 2, r: 3, volume: =pi*R^2*r + pi^2*R*r^2/2 + 2*pi*r^3/3}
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
    bounds: [[5, 15, 30], [15, 25, 33]]
