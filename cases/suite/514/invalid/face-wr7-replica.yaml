format: 1
id: 514/invalid/face-wr7-replica
title: The vertex_loop of an advanced_face is at a point_replica
source: ISO 10303-511, WR7
extends: 514/solids/cone
model:
  copy:
    point_replica:
      parent_pt: cone.apex.vertex_geometry
      transformation: {cartesian_transformation_operator_3d: {local_origin: [0, 0, 0]}}
edit:
  cone.apex: {vertex_geometry: copy}
violates: 511.WR7
