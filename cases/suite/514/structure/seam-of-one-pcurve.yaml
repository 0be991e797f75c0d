format: 1
id: 514/structure/seam-of-one-pcurve
title: A seam_curve has one pcurve
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/cylinder-with-pcurves
edit:
  seamed.seam_curve: {associated_geometry: [seamed.at_end.pcurve]}
violates: structure.surface-curve
