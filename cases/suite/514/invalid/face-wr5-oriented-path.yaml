format: 1
id: 514/invalid/face-wr5-oriented-path
title: An edge_loop of an advanced_face is also an oriented_path
source: ISO 10303-511, WR5
extends: 514/solids/cylinder
model:
  rod.top.loop:
    edge_loop: {}
    oriented_path: {path_element: {path: {edge_list: [rod.high.forward]}}, orientation: true}
violates: {rule: 511.WR5, may: [structure.complex-instance]}
