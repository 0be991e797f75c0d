format: 1
id: 514/solids/cylinder
title: A cylinder between two closed edges, without a seam
source: Closed forms for a cylinder
use:
  rod: rod
model:
  solid: {manifold_solid_brep: {outer: rod.shell}}
  shape: {advanced_brep_shape_representation: {items: [solid]}}
criteria:
  AB-CYLINDER:
    solids: 1
    volume: =pi*8^2*25
    area: =2*pi*8*(8 + 25)
    centroid: [10, 20, 42.5]
    bounds: [[2, 12, 30], [18, 28, 55]]
