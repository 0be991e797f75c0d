format: 1
id: 513/solids/void
title: A box with a spherical void
source: Closed forms for a box and a sphere
let: {hollow: =4/3*pi*4^3}
use:
  block: {context: block, with: {entity: face_surface}}
  ball: {context: ball, with: {x: 22, y: 29, z: 36, entity: face_surface}}
model:
  void: {oriented_closed_shell: {closed_shell_element: ball.shell, orientation: false}}
  solid: {brep_with_voids: {outer: block.shell, voids: [void]}}
  shape: {elementary_brep_shape_representation: {items: [solid]}}
criteria:
  EBX-VOID:
    solids: 1
    shells: 2
    volume: =15000 - hollow
    area: =3950 + 4*pi*4^2
    centroid:
      - =(15000*30 - hollow*22)/(15000 - hollow)
      - =(15000*32.5 - hollow*29)/(15000 - hollow)
      - =(15000*37.5 - hollow*36)/(15000 - hollow)
