format: 1
id: 514/solids/extrusion
title: A cylinder's side as the extrusion of a circle
source: Closed forms for a cylinder
extends: 514/solids/cylinder
model:
  rod.cylinder:
    surface_of_linear_extrusion: {swept_curve: rod.low.circle, extrusion_axis: {vector: {orientation: +Z, magnitude: 5}}}
criteria:
  AB-SWEPT:
    solids: 1
    volume: =pi*8^2*25
    area: =2*pi*8*(8 + 25)
    centroid: [10, 20, 42.5]
    bounds: [[2, 12, 30], [18, 28, 55]]
