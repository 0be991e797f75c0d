format: 1
id: 514/structure/poly-loops-in-a-plain-brep
title: A manifold_solid_brep that is no faceted_brep has poly_loops
source: The entities of ISO 10303-42, with their rules and informal propositions
use:
  box: box
model:
  solid: {manifold_solid_brep: {outer: box.shell}}
  shape: {shape_representation: {items: [solid]}}
violates: structure.loop-kind
