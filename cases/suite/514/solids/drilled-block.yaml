format: 1
id: 514/solids/drilled-block
title: A box with a round hole through it
source: Closed forms for a box and a cylinder
extends: 514/solids/block
let: {disc: =pi*5^2}
use:
  hole: {context: rod, with: {x: 22, y: 29, r: 5, h: 15, outward: false}}
edit:
  block.top.face: {add: {bounds: [{face_bound: {bound: hole.high.clockwise, orientation: true}}]}}
  block.bottom.face: {add: {bounds: [{face_bound: {bound: hole.low.anticlockwise, orientation: true}}]}}
  block.shell: {add: {cfs_faces: [hole.side]}}
criteria:
  AB-PLANE, AB-CYLINDER:
    solids: 1
    volume: =(1000 - disc)*15
    area: =3950 - 2*disc + 2*pi*5*15
    centroid: [=(1000*30 - disc*22)/(1000 - disc), =(1000*32.5 - disc*29)/(1000 - disc), 37.5]
