format: 1
id: 514/geometry/inside-out
title: All faces of a cylinder point inwards
source: The informal propositions of ISO 10303-42
extends: 514/solids/cylinder
use:
  rod: {context: rod, with: {outward: false}}
violates: geometry.shell-inside-out
