format: 1
id: 44/irregular/shape-without-product
title: A representation with a solid that no product has
source: A form that leaves open whether the solid is to be shown
extends: 44/placed/shifted
use: {stray: {context: carrier, with: {size: 6}}}
keep: [stray.shape]
warns: 44.shape-without-product
expect: {products: $products}
