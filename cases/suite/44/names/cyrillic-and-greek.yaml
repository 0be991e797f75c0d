format: 1
id: 44/names/cyrillic-and-greek
title: Names in Cyrillic and Greek letters
source: ISO 10303-21
extends: 44/names/plain
file:
  replace:
    - {find: "'gearbox'", with: "'\\X2\\04210431043E0440043A0430\\X0\\ 1'", all: true}
    - {find: "'shaft'", with: "'\\X2\\038603BE03BF03BD03B103C2\\X0\\'", all: true}
    - {find: "'input'", with: "'\\X2\\04120445043E0434\\X0\\ \\X2\\03B1\\X0\\'", all: true}
criteria:
  AS-PLACE: $measures
  AS-NAMES:
    products:
      - {name: "Сборка 1", children: [{product: 1, name: "Вход α"}]}
      - {name: "Άξονας"}
