format: 1
id: 514/solids/nose
title: A frustum of a cone with a tangent cap of a sphere
source: Closed forms for a frustum and a spherical cap
let: {frustum: =pi*12*(13^2 + 13*4 + 4^2)/3, cap: =pi*2^2*(3*5 - 2)/3}
use:
  rod: {context: rod, with: {r: 13, h: 12}}
  rod.high: {context: ring, with: {z: 42, r: 4}}
model:
  rod.cylinder:
    conical_surface:
      position: {axis2_placement_3d: {location: rod.high.centre, axis: -Z, ref_direction: +X}}
      radius: 4
      semi_angle: =atan(3/4)
  sphere: {spherical_surface: {position: {axis2_placement_3d: {location: [10, 20, 39]}}, radius: 5}}
  solid: {manifold_solid_brep: {outer: rod.shell}}
  shape: {advanced_brep_shape_representation: {items: [solid]}}
edit:
  rod.top.face: {face_geometry: sphere}
criteria:
  AB-CONE, AB-SPHERE:
    solids: 1
    volume: =frustum + cap
    area: =pi*13^2 + pi*(13 + 4)*15 + 2*pi*5*2
    centroid: [10, 20, =30 + (frustum*963/237 + cap*(9 + 48/13))/(frustum + cap)]
    bounds: [[-3, 7, 30], [23, 33, 44]]
