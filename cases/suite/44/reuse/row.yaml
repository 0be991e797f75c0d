format: 1
id: 44/reuse/row
title: A part that is used twelve times in a row
source: The centroid and the corners of a tetrahedron, under the motions of its usages
extends: 44/single/part
products:
  frame: {}
usages:
  pin1: {parent: frame, child: pin, at: {location: [0, -40, 70], axis: +Z, ref_direction: +X}}
  pin2: {parent: frame, child: pin, at: {location: [60, -40, 70], axis: +Z, ref_direction: +X}}
  pin3: {parent: frame, child: pin, at: {location: [120, -40, 70], axis: +Z, ref_direction: +X}}
  pin4: {parent: frame, child: pin, at: {location: [180, -40, 70], axis: +Z, ref_direction: +X}}
  pin5: {parent: frame, child: pin, at: {location: [240, -40, 70], axis: +Z, ref_direction: +X}}
  pin6: {parent: frame, child: pin, at: {location: [300, -40, 70], axis: +Z, ref_direction: +X}}
  pin7: {parent: frame, child: pin, at: {location: [360, -40, 70], axis: +Z, ref_direction: +X}}
  pin8: {parent: frame, child: pin, at: {location: [420, -40, 70], axis: +Z, ref_direction: +X}}
  pin9: {parent: frame, child: pin, at: {location: [480, -40, 70], axis: +Z, ref_direction: +X}}
  pin10: {parent: frame, child: pin, at: {location: [540, -40, 70], axis: +Z, ref_direction: +X}}
  pin11: {parent: frame, child: pin, at: {location: [600, -40, 70], axis: +Z, ref_direction: +X}}
  pin12: {parent: frame, child: pin, at: {location: [660, -40, 70], axis: +Z, ref_direction: +X}}
criteria:
  AS-PLACE, AS-REUSE:
    solids: 12
    volume: =12*v
    centroid:
      - =(3960 + 12*cx)/12
      - =(-480 + 12*cy)/12
      - =(840 + 12*cz)/12
    bounds:
      - [$x0, =-40 + y0, =70 + z0]
      - [=660 + x1, =-40 + y1, =70 + z1]
    each_solid:
      - {centroid: [$cx, =-40 + cy, =70 + cz]}  # pin1
      - {centroid: [=60 + cx, =-40 + cy, =70 + cz]}  # pin2
      - {centroid: [=120 + cx, =-40 + cy, =70 + cz]}  # pin3
      - {centroid: [=180 + cx, =-40 + cy, =70 + cz]}  # pin4
      - {centroid: [=240 + cx, =-40 + cy, =70 + cz]}  # pin5
      - {centroid: [=300 + cx, =-40 + cy, =70 + cz]}  # pin6
      - {centroid: [=360 + cx, =-40 + cy, =70 + cz]}  # pin7
      - {centroid: [=420 + cx, =-40 + cy, =70 + cz]}  # pin8
      - {centroid: [=480 + cx, =-40 + cy, =70 + cz]}  # pin9
      - {centroid: [=540 + cx, =-40 + cy, =70 + cz]}  # pin10
      - {centroid: [=600 + cx, =-40 + cy, =70 + cz]}  # pin11
      - {centroid: [=660 + cx, =-40 + cy, =70 + cz]}  # pin12
  AS-TREE: {products: $products}
