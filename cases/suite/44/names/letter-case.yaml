format: 1
id: 44/names/letter-case
title: Names that differ only in the case of their letters
source: ISO 10303-21
extends: 44/names/plain
file:
  replace:
    - {find: "'gearbox'", with: "'Shaft'", all: true}
    - {find: "'shaft'", with: "'SHAFT'", all: true}
    - {find: "'input'", with: "'sHaFt'", all: true}
criteria:
  AS-PLACE: $measures
  AS-NAMES:
    products:
      - {name: "Shaft", children: [{product: 1, name: "sHaFt"}]}
      - {name: "SHAFT"}
