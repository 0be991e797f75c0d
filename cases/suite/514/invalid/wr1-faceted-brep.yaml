format: 1
id: 514/invalid/wr1-faceted-brep
title: An advanced shape also holds a faceted_brep
source: ISO 10303-514, WR1
extends: 514/solids/block
use:
  facets: {context: box, with: {x: 100}}
model:
  faceted: {faceted_brep: {outer: facets.shell}}
edit:
  shape: {add: {items: [faceted]}}
violates: {rule: 514.WR1, may: [514.WR3]}
