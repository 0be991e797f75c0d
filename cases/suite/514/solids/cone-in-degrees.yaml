format: 1
id: 514/solids/cone-in-degrees
title: A cone whose semi-angle is in degrees
source: Closed forms for a cone
use:
  cone: {context: cone, with: {turn: 360}}
model:
  context: {geometric_context: {angle: degree}}
  solid: {manifold_solid_brep: {outer: cone.shell}}
  shape: {advanced_brep_shape_representation: {items: [solid]}}
criteria:
  AB-CONE, AB-ANGLE:
    solids: 1
    volume: =pi*5^2*12/3
    area: =pi*5*(5 + 13)
    centroid: [10, 20, 33]
    bounds: [[5, 15, 30], [15, 25, 42]]
