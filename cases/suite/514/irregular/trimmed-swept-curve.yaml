format: 1
id: 514/irregular/trimmed-swept-curve
title: The swept curve of an advanced_face is a trimmed_curve
source: ISO 10303-511, WR6
extends: 514/solids/revolution
model:
  trimmed:
    trimmed_curve:
      basis_curve: line
      trim_1: [{parameter_value: 0}]
      trim_2: [{parameter_value: 25}]
      sense_agreement: true
      master_representation: parameter
edit:
  rod.cylinder: {swept_curve: trimmed}
warns: 511.WR6
expect:
  solids: 1
  volume: =pi*8^2*25
  area: =2*pi*8*(8 + 25)
  centroid: [10, 20, 42.5]
  bounds: [[2, 12, 30], [18, 28, 55]]
