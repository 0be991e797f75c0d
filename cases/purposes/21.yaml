format: 1
source: This project's own, from ISO 10303-21
purposes:
  SY1: Read plain text with one instance on each line. If this fails, the other failures of this part say nothing of syntax.
  SY2: Read a string that holds apostrophes, backslashes or punctuation.
  SY3: Read the escapes for the upper half of ISO 8859.
  SY4: Read the escapes in hexadecimal.
  SY5: Skip spaces and comments between any tokens.
  SY6: Read any line ends, or none.
  SY7: Ignore a line break inside a string.
  SY8: Ignore a line break inside any other token.
  SY9: Read each way to write a real.
  SY10: Follow references forwards and backwards, among sparse ids in any order.
  SY11: Keep ids apart that need 64 bits.
  SY12: Read past user-defined entities, whatever values they hold.
  SY13: Read short entity names.
  SY14: Read the scope of edition 1, with its export list.
  SY15: Read the several data sections of edition 2, with references between them.
  SY16: Neither crash nor hang on a forbidden form that real systems write. It may be read or rejected.
  SY17: Neither crash nor hang on a malformed file.
  SY18: Keep each character of a solid's name, if the plain name is kept.
