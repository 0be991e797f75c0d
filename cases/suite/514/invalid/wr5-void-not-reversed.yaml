format: 1
id: 514/invalid/wr5-void-not-reversed
title: A void has orientation .T., so its face points into the material
source: ISO 10303-514, WR5
extends: 514/solids/void
edit:
  void: {orientation: true}
violates: {rule: 514.WR5, may: [geometry.shell-inside-out]}
