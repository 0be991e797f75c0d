format: 1
id: 21/legal/escape-page
title: A name that switches to ISO 8859-5
source: ISO 10303-21
extends: 21/legal/plain
file:
  replace:
    - find: "'tetrahedron'"
      with: "'\\PE\\\\S\\2\\S\\P\\S\\['"
criteria:
  SY3: $measures
  SY18: {item_name: "Вал"}
