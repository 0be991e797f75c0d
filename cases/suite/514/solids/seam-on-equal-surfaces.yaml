format: 1
id: 514/solids/seam-on-equal-surfaces
title: The pcurves of a seam lie on two instances of one cylinder
source: Closed forms for a cylinder; seam_curve WR2 compares values
extends: 514/solids/cylinder-with-pcurves
edit:
  seamed.at_end.pcurve: {basis_surface: {cylindrical_surface: {position: seamed.rod.low.axes, radius: 8}}}
criteria:
  AB-PCURVE:
    solids: 1
    volume: =pi*8^2*25
    area: =2*pi*8*(8 + 25)
    centroid: [10, 20, 42.5]
    bounds: [[2, 12, 30], [18, 28, 55]]
