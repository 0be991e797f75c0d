format: 1
source: This project's own, from ISO 10303-43 and -44 and the PDM Usage Guide
purposes:
  AS-PLACE: Show every component where its usage puts it. If this fails in 44/placed/shifted, the other purposes on geometry say no more.
  AS-ORIGIN: Move the component's own placement onto the one in the assembly, wherever the first is.
  AS-REUSE: Show a part or a sub-assembly once for each time that it is used.
  AS-NESTED: Compose the placements of all levels, in the right order.
  AS-UNITS: Read each shape and each placement in the unit of its own representation.
  AS-MAPPED: Place a component by a mapped item, also beside components that a relationship places.
  AS-SHAPES: Gather a product's shape from the representations that are related to it, with each solid once.
  AS-EMPTY: Read past a component that has no geometry.
  AS-ROOTS: Show every product that no other uses.
  AS-TREE: Keep the tree of products, with the names of the products and of their instances.
  AS-NAMES: Keep those names in any script and with any escape.
