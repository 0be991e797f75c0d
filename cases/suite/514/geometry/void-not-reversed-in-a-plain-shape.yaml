format: 1
id: 514/geometry/void-not-reversed-in-a-plain-shape
title: A void in a plain shape has orientation .T., so its face points into the material
source: The informal propositions of ISO 10303-42
extends: 514/solids/void
edit:
  void: {orientation: true}
  shape: {as: shape_representation}
violates: geometry.shell-inside-out
