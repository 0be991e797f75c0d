format: 1
id: 514/structure/edge-without-a-curve
title: An edge of a B-rep in a plain shape has no curve
source: The entities of ISO 10303-42, with their rules and informal propositions
use:
  block: {context: block, with: {entity: face_surface}}
model:
  solid: {manifold_solid_brep: {outer: block.shell}}
  shape: {shape_representation: {items: [solid]}}
edit:
  block.x00.edge: {as: edge}
violates: structure.topology-without-geometry
