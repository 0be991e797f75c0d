format: 1
id: 21/legal/escape-x2
title: A name with characters as four hexadecimal digits
source: ISO 10303-21
extends: 21/legal/plain
file:
  replace:
    - find: "'tetrahedron'"
      with: "'\\X2\\96F64EF6\\X0\\ 1'"
criteria:
  SY4: $measures
  SY18: {item_name: "零件 1"}
