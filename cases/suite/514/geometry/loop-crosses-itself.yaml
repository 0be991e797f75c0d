format: 1
id: 514/geometry/loop-crosses-itself
title: The outline of an extruded solid is a figure of eight
source: The informal propositions of ISO 10303-42
extends: 514/solids/extrusion
model:
  rod.low.circle:
    polyline: {points: [[18, 20, 30], [18, 32, 30], [2, 20, 30], [2, 24, 30], [18, 20, 30]]}
  rod.high.circle:
    polyline: {points: [[18, 20, 55], [18, 32, 55], [2, 20, 55], [2, 24, 55], [18, 20, 55]]}
violates: {rule: geometry.loop-self-intersection, may: [geometry.loop-direction, geometry.shell-self-intersection]}
