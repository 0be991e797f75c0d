format: 1
id: 21/legal/escape-upper-half
title: A name with characters of the upper half of ISO 8859-1
source: ISO 10303-21
extends: 21/legal/plain
file:
  replace:
    - find: "'tetrahedron'"
      with: "'W\\S\\|rfel'"
criteria:
  SY3: $measures
  SY18: {item_name: "Würfel"}
