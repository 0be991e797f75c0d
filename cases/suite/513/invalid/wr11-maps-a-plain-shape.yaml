format: 1
id: 513/invalid/wr11-maps-a-plain-shape
title: An elementary shape maps a plain shape_representation
source: ISO 10303-513, WR11
extends: 513/solids/mapped
edit:
  shape: {as: shape_representation}
violates: 513.WR11
