format: 1
id: 44/names/escape-upper-half
title: Names with characters of the upper half of ISO 8859-1
source: ISO 10303-21
extends: 44/names/plain
file:
  replace:
    - {find: "'gearbox'", with: "'Ger\\S\\dt'", all: true}
    - {find: "'shaft'", with: "'W\\S\\|rfel'", all: true}
    - {find: "'input'", with: "'Ma\\S\\_'", all: true}
criteria:
  AS-PLACE: $measures
  AS-NAMES:
    products:
      - {name: "Gerät", children: [{product: 1, name: "Maß"}]}
      - {name: "Würfel"}
