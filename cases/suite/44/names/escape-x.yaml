format: 1
id: 44/names/escape-x
title: French names, with two hexadecimal digits for a letter
source: ISO 10303-21
extends: 44/names/plain
file:
  replace:
    - {find: "'gearbox'", with: "'bo\\X\\EEtier'", all: true}
    - {find: "'shaft'", with: "'pi\\X\\E8ce'", all: true}
    - {find: "'input'", with: "'c\\X\\F4t\\X\\E9'", all: true}
criteria:
  AS-PLACE: $measures
  AS-NAMES:
    products:
      - {name: "boîtier", children: [{product: 1, name: "côté"}]}
      - {name: "pièce"}
