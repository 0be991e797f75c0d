format: 1
id: 514/invalid/wr3-in-a-void
title: The face of a void is a plain face_surface
source: ISO 10303-514, WR3
extends: 514/solids/void
edit:
  ball.face: {as: face_surface}
violates: 514.WR3
