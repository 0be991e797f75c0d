format: 1
id: 44/invalid/part-uses-assembly
title: A part that uses its own assembly, with no placement
source: ISO 10303-44, product_definition_usage WR1
extends: 44/placed/shifted
usages:
  again: {parent: pin, child: frame}
violates: 44.cyclic-assembly
