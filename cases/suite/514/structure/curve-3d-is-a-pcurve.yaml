format: 1
id: 514/structure/curve-3d-is-a-pcurve
title: The curve_3d of a surface_curve is a pcurve
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/cylinder-with-pcurves
edit:
  seamed.low_curve: {curve_3d: seamed.at_low.pcurve}
violates: structure.surface-curve
