format: 1
id: 514/structure/oriented-surface
title: A face lies on an oriented_surface
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/block
edit:
  block.top.face: {as: face_surface, face_geometry: {oriented_surface: {orientation: true}}}
  shape: {as: shape_representation}
violates: structure.member-kind
