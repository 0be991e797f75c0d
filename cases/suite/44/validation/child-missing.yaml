format: 1
id: 44/validation/child-missing
title: An assembly that states two children, and has one
source: The CAx Implementor Forum's practice for validation properties, and closed forms for a tetrahedron
extends: 44/placed/quarter-turn
model:
  stated: {value_representation_item: {name: number of children, value_component: {count_measure: 2}}}
  values: {representation: {name: number of children, items: [stated], context_of_items: frame.context}}
  property: {property_definition: {name: assembly validation property, description: '', definition: frame}}
  link: {property_definition_representation: {definition: property, used_representation: values}}
keep: [link]
warns: validation.count-differs
expect: {solids: 1, volume: $v}
