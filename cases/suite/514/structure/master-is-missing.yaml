format: 1
id: 514/structure/master-is-missing
title: The master of a surface_curve is a second pcurve that it does not have
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/cylinder-with-pcurves
edit:
  seamed.low_curve: {master_representation: pcurve_s2}
violates: structure.surface-curve
