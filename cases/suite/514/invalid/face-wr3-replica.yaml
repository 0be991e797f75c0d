format: 1
id: 514/invalid/face-wr3-replica
title: An edge of an advanced_face lies on a curve_replica
source: ISO 10303-511, WR3
extends: 514/solids/block
model:
  copy:
    curve_replica:
      parent_curve: block.x00.edge.edge_geometry
      transformation: {cartesian_transformation_operator_3d: {local_origin: [0, 0, 0]}}
edit:
  block.x00.edge: {edge_geometry: copy}
violates: 511.WR3
