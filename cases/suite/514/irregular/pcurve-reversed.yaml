format: 1
id: 514/irregular/pcurve-reversed
title: A pcurve runs against its 3D curve
source: The informal propositions of ISO 10303-42
extends: 514/solids/cylinder-with-pcurves
edit:
  seamed.at_low.curve: {pnt: [=2*pi, 0]}
  seamed.at_low.curve.dir: {orientation: [-1, 0]}
warns: geometry.pcurve-mismatch
expect:
  solids: 1
  volume: =pi*8^2*25
  area: =2*pi*8*(8 + 25)
  centroid: [10, 20, 42.5]
  bounds: [[2, 12, 30], [18, 28, 55]]
