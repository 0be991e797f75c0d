format: 1
id: 514/structure/trims-against-their-sense
title: A trimmed plane runs from a low u to a high one, but its usense is .F.
source: The entities of ISO 10303-42, with their rules and informal propositions
extends: 514/irregular/trimmed-surface
edit:
  trimmed: {usense: false}
violates: {rule: structure.value-range, may: [511.WR1]}
