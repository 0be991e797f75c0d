format: 1
id: 514/structure/pcurve-of-a-point
title: The representation of a pcurve holds a point
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/cylinder-with-pcurves
edit:
  seamed.at_low.holder: {items: [seamed.at_low.curve.pnt]}
violates: structure.pcurve
