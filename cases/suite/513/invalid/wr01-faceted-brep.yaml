format: 1
id: 513/invalid/wr01-faceted-brep
title: An elementary shape also holds a faceted_brep
source: ISO 10303-513, WR1
extends: 513/solids/block
use:
  facets: {context: box, with: {x: 100}}
model:
  faceted: {faceted_brep: {outer: facets.shell}}
edit:
  shape: {add: {items: [faceted]}}
violates: 513.WR1
