format: 1
id: 514/geometry/void-in-a-void
title: A void lies inside another
source: The informal propositions of ISO 10303-42
extends: 514/solids/void
use:
  other: {context: ball, with: {x: 23, y: 29, z: 36, r: 2}}
edit:
  solid: {add: {voids: [{oriented_closed_shell: {closed_shell_element: other.shell, orientation: false}}]}}
violates: geometry.void-nested
