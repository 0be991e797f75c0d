format: 1
id: 514/structure/trims-equal
title: The two trims of a surface in v are equal
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/irregular/trimmed-surface
edit:
  trimmed: {v2: -30, vsense: false}
violates: {rule: structure.value-range, may: [511.WR1]}
