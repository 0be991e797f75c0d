format: 1
id: 513/invalid/wr12-replica
title: A vertex_loop is at a point_replica
source: ISO 10303-513, WR12
extends: 513/solids/cone
model:
  copy:
    point_replica:
      parent_pt: cone.apex.vertex_geometry
      transformation: {cartesian_transformation_operator_3d: {local_origin: [0, 0, 0]}}
edit:
  cone.apex: {vertex_geometry: copy}
violates: 513.WR12
