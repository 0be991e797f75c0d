format: 1
id: 514/geometry/void-outside
title: A void lies beside its box
source: The informal propositions of ISO 10303-42
extends: 514/solids/void
use:
  ball: {context: ball, with: {x: 2, y: 29, z: 36}}
violates: geometry.void-outside
