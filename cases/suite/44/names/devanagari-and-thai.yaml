format: 1
id: 44/names/devanagari-and-thai
title: Names in Devanagari and Thai, with combining marks
source: ISO 10303-21
extends: 44/names/plain
file:
  replace:
    - {find: "'gearbox'", with: "'\\X2\\0917093F092F0930\\X0\\ \\X2\\092C09490915094D0938\\X0\\'", all: true}
    - {find: "'shaft'", with: "'\\X2\\0E400E1E0E250E32\\X0\\'", all: true}
    - {find: "'input'", with: "'\\X2\\092A094D0930093509470936\\X0\\'", all: true}
criteria:
  AS-PLACE: $measures
  AS-NAMES:
    products:
      - {name: "गियर बॉक्स", children: [{product: 1, name: "प्रवेश"}]}
      - {name: "เพลา"}
