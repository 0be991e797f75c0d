format: 1
id: 514/geometry/pcurve-off-its-edge
title: A pcurve is 1 mm above its 3D curve
source: The informal propositions of ISO 10303-42
extends: 514/solids/cylinder-with-pcurves
edit:
  seamed.at_low.curve: {pnt: [0, 1]}
violates: geometry.pcurve-mismatch
