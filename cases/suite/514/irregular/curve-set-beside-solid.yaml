format: 1
id: 514/irregular/curve-set-beside-solid
title: An advanced shape also holds a set of curves
source: ISO 10303-514, WR1
extends: 514/solids/cylinder
edit:
  shape: {add: {items: [{geometric_curve_set: {elements: [rod.low.circle]}}]}}
warns: 514.WR1
