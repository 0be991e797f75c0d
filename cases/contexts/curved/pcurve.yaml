format: 1
context: pcurve
title: A curve in the parameters of a surface. By default it is straight
parameters:
  surface: null
  from: [0, 0]
  along: [1, 0]
  curve: {line: {pnt: $from, dir: {vector: {orientation: $along, magnitude: 1}}}}
model:
  space: {geometric_representation_context: {coordinate_space_dimension: 2}, parametric_representation_context: {}}
  curve: $curve
  holder: {definitional_representation: {items: [curve], context_of_items: space}}
  pcurve: {pcurve: {basis_surface: $surface, reference_to_curve: holder}}
