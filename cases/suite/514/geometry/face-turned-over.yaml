format: 1
id: 514/geometry/face-turned-over
title: The top of a cylinder points inwards, with its loop
source: The informal propositions of ISO 10303-42
extends: 514/solids/cylinder
edit:
  rod.top.face: {same_sense: false}
  rod.top.bound: {orientation: false}
violates: geometry.shell-orientation
