format: 1
id: 44/names/east-asian
title: Names in Chinese, Japanese and Korean
source: ISO 10303-21
extends: 44/names/plain
file:
  replace:
    - {find: "'gearbox'", with: "'\\X2\\9F7F8F6E7BB1\\X0\\'", all: true}
    - {find: "'shaft'", with: "'\\X2\\30B730E330D530C8\\X0\\'", all: true}
    - {find: "'input'", with: "'\\X2\\C785B825\\X0\\ 1'", all: true}
criteria:
  AS-PLACE: $measures
  AS-NAMES:
    products:
      - {name: "齿轮箱", children: [{product: 1, name: "입력 1"}]}
      - {name: "シャフト"}
