format: 1
id: 514/structure/cone-angle-in-degrees
title: A cone's semi-angle is in degrees, but its context has radians
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/solids/cone
use:
  cone: {context: cone, with: {turn: 360}}
violates: {rule: structure.value-range, may: [geometry.off-surface]}
