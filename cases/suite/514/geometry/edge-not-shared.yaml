format: 1
id: 514/geometry/edge-not-shared
title: The top of a cylinder has its own copy of the rim
source: The informal propositions of ISO 10303-42
extends: 514/solids/cylinder
use:
  rim: {context: ring, with: {z: 55}}
edit:
  rod.top.loop: {edge_list: [rim.forward]}
violates: {rule: geometry.shell-open, may: [geometry.shell-disconnected]}
