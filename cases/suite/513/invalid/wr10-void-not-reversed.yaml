format: 1
id: 513/invalid/wr10-void-not-reversed
title: A void has orientation .T.
source: ISO 10303-513, WR10
extends: 513/solids/void
edit:
  void: {orientation: true}
violates: {rule: 513.WR10, may: [geometry.shell-inside-out]}
