format: 1
id: 44/names/escape-x4
title: Names with characters beyond the basic plane
source: ISO 10303-21
extends: 44/names/plain
file:
  replace:
    - {find: "'gearbox'", with: "'\\X4\\00020BB7\\X0\\ 1'", all: true}
    - {find: "'shaft'", with: "'\\X4\\00029E3D\\X0\\ 2'", all: true}
    - {find: "'input'", with: "'\\X4\\00010437\\X0\\ 3'", all: true}
criteria:
  AS-PLACE: $measures
  AS-NAMES:
    products:
      - {name: "𠮷 1", children: [{product: 1, name: "𐐷 3"}]}
      - {name: "𩸽 2"}
