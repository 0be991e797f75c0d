format: 1
id: 514/solids/cylinder-with-pcurves
title: A cylinder with a seam, whose edges have pcurves
source: Closed forms for a cylinder
use:
  seamed: seamed-rod
model:
  solid: {manifold_solid_brep: {outer: seamed.shell}}
  shape: {advanced_brep_shape_representation: {items: [solid]}}
criteria:
  AB-CYLINDER, AB-PCURVE:
    solids: 1
    volume: =pi*8^2*25
    area: =2*pi*8*(8 + 25)
    centroid: [10, 20, 42.5]
    bounds: [[2, 12, 30], [18, 28, 55]]
