format: 1
id: 514/irregular/degenerate-torus-of-equal-radii
title: A degenerate torus has equal radii
source: The entities of ISO 10303-42, with their rules and informal propositions
let: {R: 3, r: 3, volume: =pi*R^2*r + pi^2*R*r^2/2 + 2*pi*r^3/3}
use:
  puck: {context: puck, with: {major: $R, minor: $r}}
model:
  solid: {manifold_solid_brep: {outer: puck.shell}}
  shape: {advanced_brep_shape_representation: {items: [solid]}}
edit:
  puck.surface: {as: degenerate_toroidal_surface, select_outer: true}
warns: structure.value-range
expect:
  solids: 1
  volume: $volume
  area: =pi*(R + r)^2 + pi*R^2 + 2*pi*r*(R*pi/2 + r)
  centroid: [10, 20, =30 + pi*(R^2*r^2/2 + 2*R*r^3/3 + r^4/4)/volume]
  bounds: [[4, 14, 30], [16, 26, 33]]
