format: 1
id: 44/names/german
title: German names, with four hexadecimal digits for a letter
source: ISO 10303-21
extends: 44/names/plain
file:
  replace:
    - {find: "'gearbox'", with: "'Geh\\X2\\00E4\\X0\\use'", all: true}
    - {find: "'shaft'", with: "'Gr\\X2\\00F600DF\\X0\\e'", all: true}
    - {find: "'input'", with: "'Fu\\X2\\00DF\\X0\\ au\\X2\\00DF\\X0\\en'", all: true}
criteria:
  AS-PLACE: $measures
  AS-NAMES:
    products:
      - {name: "Gehäuse", children: [{product: 1, name: "Fuß außen"}]}
      - {name: "Größe"}
