format: 1
id: 514/irregular/void-not-reversed
title: A void has orientation .T., and its closed_shell points into the hollow
source: ISO 10303-514, WR5
extends: 514/solids/void
edit:
  void: {orientation: true}
  ball.face: {same_sense: false}
warns: 514.WR5
expect:
  solids: 1
  shells: 2
  volume: =15000 - hollow
  area: =3950 + 4*pi*4^2
