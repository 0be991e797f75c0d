format: 1
id: 513/invalid/wr06-spline
title: An edge lies on a B-spline
source: ISO 10303-513, WR6
extends: 513/solids/block
model:
  block.x00.edge.edge_geometry:
    bezier_curve:
      degree: 1
      control_points_list: [[10, 20, 30], [50, 20, 30]]
      curve_form: unspecified
      closed_curve: false
      self_intersect: false
violates: 513.WR6
