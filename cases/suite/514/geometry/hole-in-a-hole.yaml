format: 1
id: 514/geometry/hole-in-a-hole
title: A hole is drilled inside another
source: The informal propositions of ISO 10303-42
extends: 514/solids/drilled-block
use:
  inner: {context: rod, with: {x: 23, y: 29, r: 2, h: 15, outward: false}}
edit:
  block.top.face: {add: {bounds: [{face_bound: {bound: inner.high.clockwise, orientation: true}}]}}
  block.bottom.face: {add: {bounds: [{face_bound: {bound: inner.low.anticlockwise, orientation: true}}]}}
  block.shell: {add: {cfs_faces: [inner.side]}}
violates: geometry.inner-loop-nested
