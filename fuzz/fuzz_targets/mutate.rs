//! Changes that keep the syntax whole. Changed bytes mostly stop at the parser; these reach the
//! rules and the geometry.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;

const REALS: [&str; 14] = [
    "0.", "1.", "-1.", "0.5", "360.", "1.E-7", "1.E-30", "1.E-170", "5.E-324", "1.E9", "1.E30",
    "1.E160", "1.7E308", "-1.7E308",
];
const INTEGERS: [&str; 8] = [
    "0",
    "1",
    "2",
    "3",
    "-1",
    "1000",
    "4294967296",
    "9223372036854775807",
];

#[derive(Clone, Copy, PartialEq)]
enum Token {
    Reference,
    Real,
    Integer,
    Enumeration,
    Keyword,
}

/// The text with one token replaced, repeated or dropped. For a third of the seeds it is `None`.
pub fn one_value(text: &[u8], seed: u32) -> Option<Vec<u8>> {
    let mut hasher = DefaultHasher::new();
    let mut below = |bound: usize| {
        seed.hash(&mut hasher);
        hasher.finish() as usize % bound
    };
    let tokens = tokens(text);
    if below(3) == 0 || tokens.is_empty() {
        return None;
    }
    let (kind, place) = tokens[below(tokens.len())].clone();
    let alike: Vec<_> = tokens.iter().filter(|(other, _)| *other == kind).collect();
    let (own, other) = (
        &text[place.clone()],
        &text[alike[below(alike.len())].1.clone()],
    );
    let mut end = place.end;
    let new = match (kind, below(8)) {
        (Token::Keyword, _) | (_, 0..=2) => other.to_vec(),
        (Token::Real | Token::Integer | Token::Reference, 3) => [own, b",", other].concat(),
        (_, 4) if text.get(end) == Some(&b',') => {
            end += 1;
            Vec::new()
        }
        (_, 4) => b"$".to_vec(),
        (Token::Real, _) => REALS[below(REALS.len())].into(),
        (Token::Integer, _) => INTEGERS[below(INTEGERS.len())].into(),
        (Token::Enumeration, _) if own == b".T." => b".F.".to_vec(),
        _ => other.to_vec(),
    };
    Some([&text[..place.start], &new, &text[end..]].concat())
}

fn tokens(text: &[u8]) -> Vec<(Token, Range<usize>)> {
    let mut tokens = Vec::new();
    let mut start = 0;
    for word in text.split(|byte| b"(),;= \r\n".contains(byte)) {
        let place = start..start + word.len();
        start = place.end + 1;
        let kind = match (word.first(), text.get(place.end)) {
            (_, Some(b'=')) => continue,
            (Some(b'#'), _) => Token::Reference,
            (Some(b'.'), _) => Token::Enumeration,
            (Some(b'-' | b'0'..=b'9'), _) if word.contains(&b'.') => Token::Real,
            (Some(b'-' | b'0'..=b'9'), _) => Token::Integer,
            (Some(b'A'..=b'Z'), Some(b'(')) => Token::Keyword,
            _ => continue,
        };
        tokens.push((kind, place));
    }
    tokens
}
