format: 1
id: 514/solids/apple
title: The outer part of a degenerate torus
source: Pappus's theorems, which count the inner part as negative
extends: 514/solids/lemon
edit:
  ball.surface: {select_outer: true}
criteria:
  AB-TORUS:
    solids: 1
    volume: =2*pi^2*3*5^2 + lemon
    area: =4*pi*5*(4 + 3*(pi - asin(0.8)))
    centroid: [10, 20, 30]
    bounds: [[2, 12, 25], [18, 28, 35]]
