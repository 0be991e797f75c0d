format: 1
id: 513/solids/mapped
title: A cone that is turned and moved by a mapped item
source: Closed forms for a cone; the map takes (x, y, z) to (100 + z, 5 + x, y - 7)
extends: 513/solids/cone
model:
  origin: {axis2_placement_3d: {location: [0, 0, 0]}}
  target: {axis2_placement_3d: {location: [100, 5, -7], axis: +X, ref_direction: +Y}}
  copy:
    mapped_item:
      mapping_source: {representation_map: {mapping_origin: origin, mapped_representation: shape}}
      mapping_target: target
  outer_context: {geometric_context: {}}
  whole: {elementary_brep_shape_representation: {items: [copy], context_of_items: outer_context}}
root: whole
edit:
  shape: {add: {items: [origin]}}
criteria:
  EBX-MAP:
    solids: 1
    volume: =pi*5^2*12/3
    area: =pi*5*(5 + 13)
    centroid: [133, 15, 13]
    bounds: [[130, 10, 8], [142, 20, 18]]
