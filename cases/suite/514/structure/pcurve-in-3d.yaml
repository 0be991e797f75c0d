format: 1
id: 514/structure/pcurve-in-3d
title: The line of a pcurve starts at a 3D point
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/cylinder-with-pcurves
edit:
  seamed.at_low.curve: {pnt: [0, 0, 0]}
violates: structure.dimension-mismatch
