format: 1
id: 514/geometry/edge-against-its-line
title: An edge runs along its line, but its same_sense is .F.
source: The informal propositions of ISO 10303-42
extends: 514/solids/block
edit:
  block.x00.edge: {same_sense: false}
violates: geometry.edge-sense
