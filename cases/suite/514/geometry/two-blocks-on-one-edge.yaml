format: 1
id: 514/geometry/two-blocks-on-one-edge
title: Two boxes in one shell share an edge
source: The informal propositions of ISO 10303-42
extends: 514/solids/block
use:
  other: {context: block, with: {x: 50, y: 45, dx: 7, dy: 9}}
edit:
  other.z00.forward: {edge_element: block.z11.edge}
  other.z00.backward: {edge_element: block.z11.edge}
  other.x00.edge: {edge_start: block.v110}
  other.y00.edge: {edge_start: block.v110}
  other.x01.edge: {edge_start: block.v111}
  other.y01.edge: {edge_start: block.v111}
  block.shell:
    add:
      cfs_faces: [other.left.face, other.right.face, other.front.face, other.back.face, other.bottom.face, other.top.face]
violates: {rule: geometry.non-manifold-edge, may: [geometry.non-manifold-vertex, geometry.shell-disconnected, geometry.shell-self-intersection]}
