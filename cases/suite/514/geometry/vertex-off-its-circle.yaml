format: 1
id: 514/geometry/vertex-off-its-circle
title: The vertex of a closed edge is 1 mm inside its circle
source: The informal propositions of ISO 10303-42
extends: 514/solids/cylinder
edit:
  rod.high.vertex: {vertex_geometry: [17, 20, 55]}
violates: {rule: geometry.vertex-off-curve, may: [geometry.off-surface]}
