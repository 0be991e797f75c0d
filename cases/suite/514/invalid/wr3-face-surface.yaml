format: 1
id: 514/invalid/wr3-face-surface
title: A face of an advanced B-rep is a plain face_surface
source: ISO 10303-514, WR3
extends: 514/solids/block
edit:
  block.top.face: {as: face_surface}
violates: 514.WR3
