format: 1
id: 514/structure/pcurve-of-two-curves
title: The representation of a pcurve holds two curves
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/cylinder-with-pcurves
edit:
  seamed.at_low.holder: {add: {items: [seamed.at_high.curve]}}
violates: structure.pcurve
