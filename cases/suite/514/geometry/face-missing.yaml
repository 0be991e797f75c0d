format: 1
id: 514/geometry/face-missing
title: A cylinder has no top
source: The informal propositions of ISO 10303-42
extends: 514/solids/cylinder
edit:
  rod.shell: {remove: {cfs_faces: [rod.top.face]}}
violates: geometry.shell-open
