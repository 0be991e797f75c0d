format: 1
context: torus
title: The shell of a level torus round (x, y, z), as one face with two seams
parameters: {x: 10, y: 20, z: 30, major: 9, minor: 2}
use:
  equator: {context: ring, with: {x: $x, y: $y, z: $z, r: =major + minor}}
  meridian: {context: edge, with: {from: equator.vertex, to: equator.vertex, curve: section}}
  whole:
    context: face
    with: {edges: [equator.forward, meridian.forward, equator.backward, meridian.backward], surface: surface}
model:
  section:
    circle: {position: {axis2_placement_3d: {location: [=x + major, $y, $z], axis: -Y, ref_direction: +X}}, radius: $minor}
  surface: {toroidal_surface: {position: equator.axes, major_radius: $major, minor_radius: $minor}}
  shell: {closed_shell: {cfs_faces: [whole.face]}}
