format: 1
id: 514/structure/oriented-surface
title: A face lies on an oriented_surface
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/block
edit:
  block.top.face: {face_geometry: {oriented_surface: {orientation: true}}}
violates: {rule: structure.member-kind, may: [511.WR1]}
