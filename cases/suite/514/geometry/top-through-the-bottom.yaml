format: 1
id: 514/geometry/top-through-the-bottom
title: A B-spline top dips 5 mm through the bottom of its box
source: The informal propositions of ISO 10303-42
extends: 514/solids/spline-face
use:
  pillow: {context: pillow, with: {lift: -90}}
violates: geometry.shell-self-intersection
