format: 1
id: 514/solids/revolution
title: A cylinder's side as the revolution of a line
source: Closed forms for a cylinder
extends: 514/solids/cylinder
model:
  line: {line: {pnt: [18, 20, 30], dir: {vector: {orientation: +Z, magnitude: 1}}}}
  rod.cylinder:
    surface_of_revolution: {swept_curve: line, axis_position: {axis1_placement: {location: [10, 20, 0], axis: +Z}}}
criteria:
  AB-SWEPT:
    solids: 1
    volume: =pi*8^2*25
    area: =2*pi*8*(8 + 25)
    centroid: [10, 20, 42.5]
    bounds: [[2, 12, 30], [18, 28, 55]]
