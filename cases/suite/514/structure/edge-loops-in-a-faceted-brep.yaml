format: 1
id: 514/structure/edge-loops-in-a-faceted-brep
title: A faceted_brep in a plain shape has edge_loops
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/block
edit:
  solid: {as: faceted_brep}
  shape: {as: shape_representation}
violates: structure.loop-kind
