format: 1
id: 514/invalid/face-wr1-replica
title: An advanced_face lies on a surface_replica
source: ISO 10303-511, WR1
extends: 514/solids/cylinder
model:
  copy:
    surface_replica:
      parent_surface: rod.cylinder
      transformation: {cartesian_transformation_operator_3d: {local_origin: [0, 0, 0]}}
edit:
  rod.side: {face_geometry: copy}
violates: 511.WR1
