format: 1
id: 514/geometry/offset-to-the-axis
title: An offset of a cylinder reaches its axis
source: The informal propositions of ISO 10303-42
extends: 514/solids/cylinder
model:
  offset: {offset_surface: {basis_surface: rod.cylinder, distance: -8, self_intersect: false}}
edit:
  rod.side: {face_geometry: offset}
violates: {rule: geometry.offset-undefined, may: [511.WR1, geometry.off-surface]}
