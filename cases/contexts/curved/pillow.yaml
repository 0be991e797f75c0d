format: 1
context: pillow
title: The shell of the default `block` with a B-spline on top, which is lift·3u(1 - u)²·2v(1 - v) above its plane
parameters: {lift: 27}
let: {x1: =10 + 40/3, x2: =10 + 80/3}
use:
  block: block
model:
  surface:
    b_spline_surface_with_knots:
      u_degree: 3
      v_degree: 2
      control_points_list:
        - [[10, 20, 45], [10, 32.5, 45], [10, 45, 45]]
        - [[$x1, 20, 45], [$x1, 32.5, =45 + lift], [$x1, 45, 45]]
        - [[$x2, 20, 45], [$x2, 32.5, 45], [$x2, 45, 45]]
        - [[50, 20, 45], [50, 32.5, 45], [50, 45, 45]]
      surface_form: unspecified
      u_closed: false
      v_closed: false
      self_intersect: false
      u_multiplicities: [4, 4]
      v_multiplicities: [3, 3]
      u_knots: [0, 1]
      v_knots: [0, 1]
      knot_spec: unspecified
edit:
  block.top.face: {face_geometry: surface}
