format: 1
id: 514/geometry/two-bodies-in-one-shell
title: A cylinder and a sphere are one shell
source: The informal propositions of ISO 10303-42
extends: 514/solids/cylinder
use:
  ball: {context: ball, with: {x: 40, y: 20, z: 30}}
edit:
  rod.shell: {add: {cfs_faces: [ball.face]}}
violates: geometry.shell-disconnected
