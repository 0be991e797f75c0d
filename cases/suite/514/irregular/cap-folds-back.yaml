format: 1
id: 514/irregular/cap-folds-back
title: A cap has the wrong same_sense, so it is the rest of its sphere, inside the cone
source: ISO 10303-59, steep_angle_between_adjacent_faces
extends: 514/solids/nose
edit:
  rod.top.face: {same_sense: false}
warns: geometry.face-folds-back
expect:
  solids: 1
  volume: =frustum - pi*8^2*(3*5 - 8)/3
  area: =pi*13^2 + pi*(13 + 4)*15 + 2*pi*5*8
