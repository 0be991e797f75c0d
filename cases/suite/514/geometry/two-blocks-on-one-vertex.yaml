format: 1
id: 514/geometry/two-blocks-on-one-vertex
title: Two boxes in one shell share a vertex
source: The informal propositions of ISO 10303-42
extends: 514/solids/block
use:
  other: {context: block, with: {x: 50, y: 45, z: 45, dx: 7, dy: 9}}
edit:
  other.x00.edge: {edge_start: block.v111}
  other.y00.edge: {edge_start: block.v111}
  other.z00.edge: {edge_start: block.v111}
  block.shell:
    add:
      cfs_faces: [other.left.face, other.right.face, other.front.face, other.back.face, other.bottom.face, other.top.face]
violates: {rule: geometry.non-manifold-vertex, may: [geometry.shell-disconnected, geometry.shell-self-intersection]}
