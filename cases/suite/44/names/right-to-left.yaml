format: 1
id: 44/names/right-to-left
title: Names in Arabic and Hebrew
source: ISO 10303-21
extends: 44/names/plain
file:
  replace:
    - {find: "'gearbox'", with: "'\\X2\\0639064406280629\\X0\\ \\X2\\06270644062A063106480633\\X0\\'", all: true}
    - {find: "'shaft'", with: "'\\X2\\05E605D905E8\\X0\\'", all: true}
    - {find: "'input'", with: "'\\X2\\0645062F062E0644\\X0\\'", all: true}
criteria:
  AS-PLACE: $measures
  AS-NAMES:
    products:
      - {name: "علبة التروس", children: [{product: 1, name: "مدخل"}]}
      - {name: "ציר"}
