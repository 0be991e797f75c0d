format: 1
id: 514/geometry/hole-crosses-the-outline
title: A hole is drilled across the side of a box
source: The informal propositions of ISO 10303-42
extends: 514/solids/drilled-block
use:
  hole: {context: rod, with: {x: 12, y: 29, r: 5, h: 15, outward: false}}
violates: {rule: geometry.loops-intersect, may: [geometry.inner-loop-outside, geometry.shell-self-intersection]}
