format: 1
id: 44/invalid/shape-of-another-part
title: A usage's relationship places the shape of another part than the one that it uses
source: The PDM Usage Guide, on implicit relationships between assembly components
extends: 44/placed/two-parts
edit:
  first.relationship: {rep_1: tooth.shape}
  first.transformation: {transform_item_1: tooth.origin}
violates: 44.placement-outside-context
