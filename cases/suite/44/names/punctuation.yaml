format: 1
id: 44/names/punctuation
title: Names with spaces and with what looks like a path, an instance and a comment
source: ISO 10303-21
extends: 44/names/plain
file:
  replace:
    - {find: "'gearbox'", with: "'box (v2.1), A/B'", all: true}
    - {find: "'shaft'", with: "'#12=M6x20; \"fine\"'", all: true}
    - {find: "'input'", with: "'a/* b */:<1>'", all: true}
criteria:
  AS-PLACE: $measures
  AS-NAMES:
    products:
      - {name: "box (v2.1), A/B", children: [{product: 1, name: "a/* b */:<1>"}]}
      - {name: "#12=M6x20; \"fine\""}
