format: 1
id: 514/invalid/wr4-oriented-outer-shell
title: The outer shell is an oriented_closed_shell
source: ISO 10303-514, WR4
extends: 514/solids/block
model:
  reversed: {oriented_closed_shell: {closed_shell_element: block.shell, orientation: true}}
edit:
  solid: {outer: reversed}
violates: 514.WR4
