format: 1
id: 514/solids/spline-face
title: A box with a B-spline bulge on top
source: Integrals of Bernstein polynomials
let: {bulge: =27/12}
use:
  pillow: pillow
model:
  solid: {manifold_solid_brep: {outer: pillow.block.shell}}
  shape: {advanced_brep_shape_representation: {items: [solid]}}
criteria:
  AB-SPLINE:
    solids: 1
    faces: 6
    volume: =40*25*(15 + bulge)
    centroid:
      - =10 + 40*(15/2 + bulge*2/5)/(15 + bulge)
      - 32.5
      - =30 + (15^2 + 2*15*bulge + 27^2*(3/35)*(2/15))/2/(15 + bulge)
    bounds: [[10, 20, 30], [50, 45, =45 + 27*(4/9)/2]]
