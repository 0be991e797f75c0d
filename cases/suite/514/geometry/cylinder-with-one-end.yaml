format: 1
id: 514/geometry/cylinder-with-one-end
title: A cylinder has only one end
source: The informal propositions of ISO 10303-42
extends: 514/solids/cylinder
edit:
  rod.side: {remove: {bounds: [rod.high_bound]}}
  rod.shell: {remove: {cfs_faces: [rod.top.face]}}
violates: geometry.face-unbounded
