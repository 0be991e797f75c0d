format: 1
id: 21/legal/escape-x
title: A name with a character as two hexadecimal digits
source: ISO 10303-21
extends: 21/legal/plain
file:
  replace:
    - find: "'tetrahedron'"
      with: "'pi\\X\\E8ce'"
criteria:
  SY4: $measures
  SY18: {item_name: "pièce"}
