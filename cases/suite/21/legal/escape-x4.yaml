format: 1
id: 21/legal/escape-x4
title: A name with a character as eight hexadecimal digits
source: ISO 10303-21
extends: 21/legal/plain
file:
  replace:
    - find: "'tetrahedron'"
      with: "'\\X4\\00020BB7\\X0\\ 1'"
criteria:
  SY4: $measures
  SY18: {item_name: "𠮷 1"}
