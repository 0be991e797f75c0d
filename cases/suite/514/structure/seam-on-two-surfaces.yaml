format: 1
id: 514/structure/seam-on-two-surfaces
title: The pcurves of a seam_curve lie on a cylinder and on a plane
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/cylinder-with-pcurves
edit:
  seamed.high_curve: {as: seam_curve}
violates: structure.surface-curve
