format: 1
id: 44/names/apostrophe-and-backslash
title: Names with apostrophes and backslashes
source: ISO 10303-21
extends: 44/names/plain
file:
  replace:
    - {find: "'gearbox'", with: "'the maker''s box'", all: true}
    - {find: "'shaft'", with: "'parts\\\\shaft'", all: true}
    - {find: "'input'", with: "'3'' \\\\ 4'''''", all: true}
criteria:
  AS-PLACE: $measures
  AS-NAMES:
    products:
      - {name: "the maker's box", children: [{product: 1, name: "3' \\ 4''"}]}
      - {name: "parts\\shaft"}
