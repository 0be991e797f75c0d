format: 1
id: 514/structure/bounded-surface-curve-of-a-circle
title: The curve_3d of a bounded_surface_curve is no bounded_curve
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/cylinder-with-pcurves
edit:
  seamed.low_curve: {as: bounded_surface_curve}
violates: structure.surface-curve
