format: 1
id: 514/invalid/face-wr6-replica
title: The swept curve of an advanced_face is a curve_replica
source: ISO 10303-511, WR6
extends: 514/solids/extrusion
model:
  copy:
    curve_replica:
      parent_curve: rod.low.circle
      transformation: {cartesian_transformation_operator_3d: {local_origin: [0, 0, 0]}}
edit:
  rod.cylinder: {swept_curve: copy}
violates: 511.WR6
