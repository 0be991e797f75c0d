format: 1
id: 514/irregular/void-points-into-the-hollow
title: A void has orientation .F., but its closed_shell already points into the hollow
source: The informal propositions of ISO 10303-42
extends: 514/solids/void
edit:
  ball.face: {same_sense: false}
warns: geometry.shell-inside-out
expect:
  solids: 1
  shells: 2
  volume: =15000 - hollow
  area: =3950 + 4*pi*4^2
