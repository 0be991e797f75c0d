format: 1
id: 514/geometry/hole-outside-its-face
title: A hole is drilled beside a box
source: The informal propositions of ISO 10303-42
extends: 514/solids/drilled-block
use:
  hole: {context: rod, with: {x: 2, y: 29, r: 5, h: 15, outward: false}}
violates: geometry.inner-loop-outside
