format: 1
id: 44/irregular/usage-not-placed
title: A component with a solid has no placement
source: A form that the schemas allow, but that leaves the place of a component open
extends: 44/placed/shifted
usages:
  loose: {parent: frame, child: pin}
warns: 44.usage-not-placed
expect: {products: $products}
