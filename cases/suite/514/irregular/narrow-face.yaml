format: 1
id: 514/irregular/narrow-face
title: The side of a cylinder is 0.005 mm high
source: ISO 10303-59, entirely_narrow_face
extends: 514/solids/cylinder
use:
  rod: {context: rod, with: {h: 0.005}}
warns: geometry.small-face
expect:
  solids: 1
  volume: =pi*8^2*0.005
  area: =2*pi*8*(8 + 0.005)
