format: 1
id: 514/geometry/void-through-the-top
title: A void reaches 1 mm through the top of its box
source: The informal propositions of ISO 10303-42
extends: 514/solids/void
use:
  ball: {context: ball, with: {x: 22, y: 29, z: 42}}
violates: {rule: geometry.void-meets-outer, may: [geometry.void-outside]}
