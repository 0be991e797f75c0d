format: 1
id: 514/geometry/surface-knots
title: The multiplicities of a B-spline surface in v add up to too few
source: The informal propositions of ISO 10303-42
extends: 514/solids/spline-face
edit:
  pillow.surface: {v_multiplicities: [3, 2]}
violates: geometry.spline-knots
