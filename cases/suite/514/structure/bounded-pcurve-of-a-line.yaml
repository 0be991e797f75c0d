format: 1
id: 514/structure/bounded-pcurve-of-a-line
title: A bounded_pcurve is a whole line
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/cylinder-with-pcurves
edit:
  seamed.at_low.pcurve: {as: bounded_pcurve}
violates: structure.pcurve
