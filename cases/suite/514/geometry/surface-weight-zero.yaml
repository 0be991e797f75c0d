format: 1
id: 514/geometry/surface-weight-zero
title: A weight of a B-spline surface is zero
source: The informal propositions of ISO 10303-42
extends: 514/solids/spline-face
edit:
  pillow.surface:
    as: [b_spline_surface_with_knots, rational_b_spline_surface]
    weights_data: [[1, 1, 1], [1, 0, 1], [1, 1, 1], [1, 1, 1]]
violates: geometry.spline-weights
