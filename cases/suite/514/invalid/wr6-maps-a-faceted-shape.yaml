format: 1
id: 514/invalid/wr6-maps-a-faceted-shape
title: An advanced shape maps a faceted one
source: ISO 10303-514, WR6
extends: 514/solids/mapped
use:
  box: box
model:
  solid: {faceted_brep: {outer: box.shell}}
edit:
  shape: {as: faceted_brep_shape_representation}
violates: 514.WR6
