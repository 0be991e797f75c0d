format: 1
id: 44/names/long
title: Names of more than 100 characters
source: ISO 10303-21
extends: 44/names/plain
file:
  replace:
    - {find: "'gearbox'", with: "'gearbox 1, gearbox 2, gearbox 3, gearbox 4, gearbox 5, gearbox 6, gearbox 7, gearbox 8, gearbox 9, gearbox 10, gearbox 11, gearbox 12, gearbox 13'", all: true}
    - {find: "'shaft'", with: "'spindle 1, spindle 2, spindle 3, spindle 4, spindle 5, spindle 6, spindle 7, spindle 8, spindle 9, spindle 10, spindle 11, spindle 12, spindle 13'", all: true}
    - {find: "'input'", with: "'bearing 1, bearing 2, bearing 3, bearing 4, bearing 5, bearing 6, bearing 7, bearing 8, bearing 9, bearing 10, bearing 11, bearing 12, bearing 13'", all: true}
criteria:
  AS-PLACE: $measures
  AS-NAMES:
    products:
      - {name: "gearbox 1, gearbox 2, gearbox 3, gearbox 4, gearbox 5, gearbox 6, gearbox 7, gearbox 8, gearbox 9, gearbox 10, gearbox 11, gearbox 12, gearbox 13", children: [{product: 1, name: "bearing 1, bearing 2, bearing 3, bearing 4, bearing 5, bearing 6, bearing 7, bearing 8, bearing 9, bearing 10, bearing 11, bearing 12, bearing 13"}]}
      - {name: "spindle 1, spindle 2, spindle 3, spindle 4, spindle 5, spindle 6, spindle 7, spindle 8, spindle 9, spindle 10, spindle 11, spindle 12, spindle 13"}
