format: 1
id: 21/legal/escape-apostrophe
title: A name with a section sign, whose escape ends in a single apostrophe
source: ISO 10303-21
extends: 21/legal/plain
file:
  replace:
    - find: "'tetrahedron'"
      with: "'\\S\\' 12'"
criteria:
  SY3: $measures
  SY18: {item_name: "§ 12"}
