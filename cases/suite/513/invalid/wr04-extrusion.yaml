format: 1
id: 513/invalid/wr04-extrusion
title: A face lies on a surface of extrusion
source: ISO 10303-513, WR4
extends: 513/solids/cylinder
model:
  rod.cylinder:
    surface_of_linear_extrusion: {swept_curve: rod.low.circle, extrusion_axis: {vector: {orientation: +Z, magnitude: 1}}}
violates: 513.WR4
