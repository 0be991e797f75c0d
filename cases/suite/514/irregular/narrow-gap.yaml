format: 1
id: 514/irregular/narrow-gap
title: A cylinder is 0.001 mm wider than its face's edges
source: The informal propositions of ISO 10303-42
extends: 514/solids/cylinder
edit:
  rod.cylinder: {radius: 8.001}
warns: geometry.off-surface
