format: 1
id: 514/structure/pcurve-context-not-parametric
title: The context of a pcurve is not parametric
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/cylinder-with-pcurves
edit:
  seamed.at_low.space: {as: geometric_representation_context}
violates: structure.pcurve
