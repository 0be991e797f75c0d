format: 1
id: 44/invalid/origin-of-another-part
title: A usage's placement in the component belongs to another part
source: ISO 10303-43, representation_relationship_with_transformation IP1
extends: 44/placed/two-parts
edit:
  first.transformation: {transform_item_1: tooth.origin}
violates: 44.placement-outside-context
