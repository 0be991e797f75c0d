format: 1
id: 44/invalid/both-in-the-assembly
title: Both placements of a usage belong to the assembly, in another unit than the part
source: ISO 10303-43, representation_relationship_with_transformation IP1
extends: 44/units/inch-part
edit:
  first.transformation: {transform_item_1: frame.origin}
violates: 44.placement-outside-context
