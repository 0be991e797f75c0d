format: 1
id: 44/validation/volume-differs
title: A part that states a volume of 2.6 cm³, and has 2.5 cm³
source: The CAx Implementor Forum's practice for validation properties, and closed forms for a tetrahedron
extends: 44/single/part
model:
  centimetre: {length_unit: {}, si_unit: {prefix: centi, name: metre}}
  cubed: {derived_unit: {elements: [{derived_unit_element: {unit: centimetre, exponent: 3}}]}}
  stated: {measure_representation_item: {name: volume measure, value_component: {volume_measure: 2.6}, unit_component: cubed}}
  values: {representation: {name: volume, items: [stated], context_of_items: pin.context}}
  property: {property_definition: {name: geometric validation property, description: '', definition: pin.definition_shape}}
  link: {property_definition_representation: {definition: property, used_representation: values}}
keep: [link]
warns: validation.size-differs
expect: {solids: 1, volume: $v}
