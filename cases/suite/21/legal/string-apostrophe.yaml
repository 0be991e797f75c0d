format: 1
id: 21/legal/string-apostrophe
title: A name with doubled apostrophes, at its ends too
source: ISO 10303-21
extends: 21/legal/plain
file:
  replace:
    - find: "'tetrahedron'"
      with: "'''the maker''s'''"
criteria:
  SY2: $measures
  SY18: {item_name: "'the maker's'"}
