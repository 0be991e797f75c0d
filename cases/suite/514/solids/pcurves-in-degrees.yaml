format: 1
id: 514/solids/pcurves-in-degrees
title: A cylinder whose pcurves are in degrees
source: Closed forms for a cylinder
use:
  seamed: {context: seamed-rod, with: {turn: 360}}
model:
  context: {geometric_context: {angle: degree}}
  solid: {manifold_solid_brep: {outer: seamed.shell}}
  shape: {advanced_brep_shape_representation: {items: [solid]}}
criteria:
  AB-PCURVE, AB-ANGLE:
    solids: 1
    volume: =pi*8^2*25
    area: =2*pi*8*(8 + 25)
    centroid: [10, 20, 42.5]
    bounds: [[2, 12, 30], [18, 28, 55]]
