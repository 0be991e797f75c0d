format: 1
id: 513/invalid/wr09-oriented-outer-shell
title: The outer shell is an oriented_closed_shell
source: ISO 10303-513, WR9
extends: 513/solids/block
model:
  reversed: {oriented_closed_shell: {closed_shell_element: block.shell, orientation: true}}
edit:
  solid: {outer: reversed}
violates: 513.WR9
