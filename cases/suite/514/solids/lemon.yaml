format: 1
id: 514/solids/lemon
title: The inner part of a degenerate torus
source: Integrals over the circle of radius 5 whose centre is 3 from the axis
let: {lemon: =pi*(2*4*(3^2 + 5^2) - 2*4^3/3 - 2*3*(4*3 + 5^2*asin(0.8)))}
use:
  ball: ball
model:
  ball.surface:
    degenerate_toroidal_surface: {position: ball.axes, major_radius: 3, minor_radius: 5, select_outer: false}
  solid: {manifold_solid_brep: {outer: ball.shell}}
  shape: {advanced_brep_shape_representation: {items: [solid]}}
criteria:
  AB-TORUS:
    solids: 1
    volume: $lemon
    area: =4*pi*5*(4 - 3*asin(0.8))
    centroid: [10, 20, 30]
    bounds: [[8, 18, 26], [12, 22, 34]]
