format: 1
id: 44/invalid/uses-itself
title: An assembly that is its own component
source: ISO 10303-44, product_definition_usage WR1
extends: 44/placed/shifted
usages:
  again: {parent: frame, child: frame}
violates: 44.cyclic-assembly
