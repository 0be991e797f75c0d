format: 1
id: 44/invalid/cycle-below-root
title: A cycle of three levels under a root that is not in it
source: ISO 10303-44, product_definition_usage WR1
extends: 44/nested/five-levels
usages:
  again: {parent: level2, child: level4, at: {location: [0, 0, 500]}}
violates: 44.cyclic-assembly
