format: 1
id: 44/names/escape-page
title: Russian names that switch to ISO 8859-5
source: ISO 10303-21
extends: 44/names/plain
file:
  replace:
    - {find: "'gearbox'", with: "'\\PE\\\\S\\@\\S\\U\\S\\T\\S\\c\\S\\Z\\S\\b\\S\\^\\S\\`'", all: true}
    - {find: "'shaft'", with: "'\\PE\\\\S\\2\\S\\P\\S\\['", all: true}
    - {find: "'input'", with: "'\\PE\\\\S\\2\\S\\e\\S\\^\\S\\T'", all: true}
criteria:
  AS-PLACE: $measures
  AS-NAMES:
    products:
      - {name: "Редуктор", children: [{product: 1, name: "Вход"}]}
      - {name: "Вал"}
