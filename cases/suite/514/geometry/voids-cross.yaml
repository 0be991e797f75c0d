format: 1
id: 514/geometry/voids-cross
title: Two spherical voids overlap
source: The informal propositions of ISO 10303-42
extends: 514/solids/void
use:
  other: {context: ball, with: {x: 27, y: 30, z: 37, r: 3}}
edit:
  solid: {add: {voids: [{oriented_closed_shell: {closed_shell_element: other.shell, orientation: false}}]}}
violates: geometry.voids-intersect
