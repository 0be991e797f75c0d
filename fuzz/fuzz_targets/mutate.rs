//! Changes that keep the syntax whole. Changed bytes mostly stop at the parser; these reach the
//! rules and the geometry.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;

const REALS: [&str; 14] = [
    "0.", "1.", "-1.", "0.5", "360.", "1.E-7", "1.E-30", "1.E-170", "5.E-324", "1.E9", "1.E30",
    "1.E160", "1.7E308", "-1.7E308",
];
const INTEGERS: [&str; 9] = [
    "0",
    "1",
    "2",
    "3",
    "10000",
    "-1",
    "1000",
    "4294967296",
    "9223372036854775807",
];

/// A curved solid with splines, in an assembly with validation properties.
const CURVED_ASSEMBLY: &[u8] = include_bytes!("../../harness/tests/check/drum.stp");

/// Whole records that can stand in for each other. `@` is some reference of the text.
const RECORDS: [&[&str]; 5] = [
    &[
        "PLANE('',@)",
        "CYLINDRICAL_SURFACE('',@,5.)",
        "CONICAL_SURFACE('',@,5.,0.5)",
        "SPHERICAL_SURFACE('',@,5.)",
        "TOROIDAL_SURFACE('',@,4.,1.)",
        "DEGENERATE_TOROIDAL_SURFACE('',@,2.,3.,.T.)",
        "SURFACE_OF_LINEAR_EXTRUSION('',@,@)",
        "SURFACE_OF_REVOLUTION('',@,@)",
        "OFFSET_SURFACE('',@,1.,.F.)",
        "RECTANGULAR_TRIMMED_SURFACE('',@,0.,1.,0.,1.,.T.,.T.)",
        "BEZIER_SURFACE('',1,1,((@,@),(@,@)),.UNSPECIFIED.,.F.,.F.,.F.)",
        "B_SPLINE_SURFACE_WITH_KNOTS('',1,1,((@,@),(@,@)),.UNSPECIFIED.,.F.,.F.,.F.,(2,2),(2,2),\
         (0.,1.),(0.,1.),.UNSPECIFIED.)",
        "(BOUNDED_SURFACE()B_SPLINE_SURFACE(1,1,((@,@),(@,@)),.UNSPECIFIED.,.F.,.F.,.F.)\
         GEOMETRIC_REPRESENTATION_ITEM()QUASI_UNIFORM_SURFACE()\
         RATIONAL_B_SPLINE_SURFACE(((1.,2.),(0.5,1.)))REPRESENTATION_ITEM('')SURFACE())",
    ],
    &[
        "CIRCLE('',@,5.)",
        "ELLIPSE('',@,5.,4.)",
        "LINE('',@,@)",
        "POLYLINE('',(@,@,@))",
        "B_SPLINE_CURVE_WITH_KNOTS('',2,(@,@,@),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED.)",
        "SURFACE_CURVE('',@,(@),.CURVE_3D.)",
        "SEAM_CURVE('',@,(@,@),.PCURVE_S1.)",
        "PCURVE('',@,@)",
    ],
    &[
        "EDGE_LOOP('',(@))",
        "VERTEX_LOOP('',@)",
        "POLY_LOOP('',(@,@,@))",
    ],
    &[
        "MANIFOLD_SOLID_BREP('',@)",
        "BREP_WITH_VOIDS('',@,(@))",
        "FACETED_BREP('',@)",
        "SHELL_BASED_SURFACE_MODEL('',(@))",
    ],
    &[
        "NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',@,@,$)",
        "PRODUCT_DEFINITION_SHAPE('','',@)",
        "SHAPE_ASPECT('','',@,.F.)",
        "PROPERTY_DEFINITION('geometric validation property','',@)",
        "SHAPE_DEFINITION_REPRESENTATION(@,@)",
        "MEASURE_REPRESENTATION_ITEM('wetted area measure',AREA_MEASURE(1.),@)",
        "MEASURE_REPRESENTATION_ITEM('curve length measure',LENGTH_MEASURE(1.),@)",
        "VALUE_REPRESENTATION_ITEM('number of independent points',COUNT_MEASURE(1.))",
    ],
];

#[derive(Clone, Copy, PartialEq)]
enum Token {
    Reference,
    Real,
    Integer,
    Enumeration,
    Keyword,
}

/// The text with one token replaced, repeated or dropped, or with one record replaced. Now and then
/// it starts again from a curved assembly. For a third of the seeds it is `None`.
pub fn one_value(text: &[u8], seed: u32) -> Option<Vec<u8>> {
    let mut hasher = DefaultHasher::new();
    let mut below = |bound: usize| {
        seed.hash(&mut hasher);
        hasher.finish() as usize % bound
    };
    let text = if below(50) == 0 {
        CURVED_ASSEMBLY
    } else {
        text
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
    if kind == Token::Keyword
        && below(2) == 0
        && let Some(changed) = other_record(text, place.clone(), &tokens, &mut below)
    {
        return Some(changed);
    }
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

/// Replaces the instance that starts with a keyword by another of its family. Most references are
/// the instance's own, so that they are often of the right entity.
fn other_record(
    text: &[u8],
    keyword: Range<usize>,
    tokens: &[(Token, Range<usize>)],
    below: &mut impl FnMut(usize) -> usize,
) -> Option<Vec<u8>> {
    let opening = &text[keyword.start..=keyword.end];
    let is_member = |record: &&str| record.as_bytes().starts_with(opening);
    let family = RECORDS.iter().find(|it| it.iter().any(is_member))?;
    let end = keyword.end + text[keyword.end..].iter().position(|&byte| byte == b';')?;
    let all = tokens.iter().filter(|(kind, _)| *kind == Token::Reference);
    let all: Vec<&Range<usize>> = all.map(|(_, place)| place).collect();
    let mut own = all
        .iter()
        .filter(|it| (keyword.end..end).contains(&it.start));
    let mut parts = family[below(family.len())].split('@');
    let mut changed = [&text[..keyword.start], parts.next()?.as_bytes()].concat();
    for part in parts {
        let any = all.get(below(all.len().max(1)));
        let reference = own.next().filter(|_| below(4) > 0).or(any)?;
        changed.extend([&text[(*reference).clone()], part.as_bytes()].concat());
    }
    Some([&changed, &text[end..]].concat())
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
