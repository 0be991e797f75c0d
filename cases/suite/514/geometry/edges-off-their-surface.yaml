format: 1
id: 514/geometry/edges-off-their-surface
title: A cylinder is 0.5 mm wider than its face's edges
source: The informal propositions of ISO 10303-42
extends: 514/solids/cylinder
edit:
  rod.cylinder: {radius: 8.5}
violates: geometry.off-surface
