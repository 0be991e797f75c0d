format: 1
id: 44/validation/centroid-differs
title: A usage that states the centroid of its component as if that were shifted but not turned
source: The CAx Implementor Forum's practice for validation properties, and closed forms for a tetrahedron
extends: 44/placed/quarter-turn
model:
  stated: {cartesian_point: {name: centre point, coordinates: [=100 + cx, =-40 + cy, =70 + cz]}}
  values: {representation: {name: centroid, items: [stated], context_of_items: frame.context}}
  property: {property_definition: {name: geometric validation property, description: '', definition: first.definition_shape}}
  link: {property_definition_representation: {definition: property, used_representation: values}}
keep: [link]
warns: validation.place-differs
expect: {solids: 1, centroid: [=100 - cy, =-40 + cx, =70 + cz]}
