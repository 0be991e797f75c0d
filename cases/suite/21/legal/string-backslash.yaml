format: 1
id: 21/legal/string-backslash
title: A name that ends with a doubled backslash
source: ISO 10303-21
extends: 21/legal/plain
file:
  replace:
    - find: "'tetrahedron'"
      with: "'C:\\\\parts\\\\'"
criteria:
  SY2: $measures
  SY18: {item_name: "C:\\parts\\"}
