format: 1
id: 514/structure/intersection-on-one-surface
title: Both pcurves of an intersection_curve lie on one cylinder
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/cylinder-with-pcurves
edit:
  seamed.seam_curve: {as: intersection_curve}
violates: structure.surface-curve
