format: 1
id: 44/invalid/cycle-of-two
title: Two assemblies that use each other, so that no product is a root
source: ISO 10303-44, product_definition_usage WR1
extends: 44/nested/turns
usages:
  again: {parent: arm, child: frame, at: {location: [0, 0, 500]}}
violates: 44.cyclic-assembly
