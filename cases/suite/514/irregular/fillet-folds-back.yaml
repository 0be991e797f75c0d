format: 1
id: 514/irregular/fillet-folds-back
title: A fillet has the wrong same_sense, so it is the other three quarters of its torus
source: ISO 10303-59, steep_angle_between_adjacent_faces
extends: 514/solids/fillet
edit:
  puck.rim: {same_sense: false}
warns: geometry.face-folds-back
expect:
  solids: 1
  volume: =volume - 2*pi^2*R*r^2
  area: =area + 2*pi*r*(R*pi - 2*r)
