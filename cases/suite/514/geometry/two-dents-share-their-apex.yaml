format: 1
id: 514/geometry/two-dents-share-their-apex
title: Conical dents in both ends of a cylinder meet in one vertex
source: The informal propositions of ISO 10303-42
extends: 514/solids/cylinder
model:
  tip: {vertex_loop: {loop_vertex: {vertex_point: {vertex_geometry: [10, 20, 40]}}}}
  lower:
    advanced_face:
      bounds: [{face_bound: {bound: rod.low.clockwise, orientation: true}}, {face_bound: {bound: tip, orientation: true}}]
      face_geometry:
        conical_surface:
          position: {axis2_placement_3d: {location: rod.low.centre, axis: -Z}}
          radius: 8
          semi_angle: =atan(8/10)
      same_sense: false
  upper:
    advanced_face:
      bounds: [{face_bound: {bound: rod.high.anticlockwise, orientation: true}}, {face_bound: {bound: tip, orientation: true}}]
      face_geometry:
        conical_surface:
          position: {axis2_placement_3d: {location: rod.high.centre, axis: +Z}}
          radius: 8
          semi_angle: =atan(8/15)
      same_sense: false
edit:
  rod.shell: {cfs_faces: [lower, rod.side, upper]}
violates: {rule: geometry.non-manifold-vertex, may: [geometry.shell-self-intersection]}
