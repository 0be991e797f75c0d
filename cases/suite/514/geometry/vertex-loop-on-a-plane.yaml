format: 1
id: 514/geometry/vertex-loop-on-a-plane
title: A vertex_loop is the only bound of a face on a plane
source: The informal propositions of ISO 10303-42
extends: 514/solids/sphere
model:
  ball.surface: {plane: {position: {axis2_placement_3d: {location: ball.pole.vertex_geometry}}}}
violates: geometry.face-unbounded
