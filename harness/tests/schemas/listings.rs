//! ISO's listings, loaded as printed or with their errata mended.

use step_ats_cases::Schema as Protocol;
use step_ats_entities::Kind;
use step_ats_entities::parts::Part;
use step_ats_express::{Checker, Report, Schema};
use step_ats_part21::Document;

use crate::read_text;

/// The long forms, each with the protocol whose files it takes. AP203's second edition has all
/// the parts and takes the product data of AP242.
pub const LONG_FORMS: [(&str, Protocol); 4] = [
    ("ap242", Protocol::Ap242),
    ("ap214e3", Protocol::Ap214),
    ("ap203", Protocol::Ap203),
    ("ap203e2", Protocol::Ap242),
];

pub struct Listing {
    pub name: &'static str,
    pub protocol: Protocol,
    pub schema: Schema,
}

impl Listing {
    pub fn load(name: &'static str, protocol: Protocol, text: &str) -> Self {
        let schema = Schema::parse(text).unwrap_or_else(|error| panic!("{name}: {error}"));
        Self {
            name,
            protocol,
            schema,
        }
    }

    pub fn long_forms() -> [Self; 4] {
        LONG_FORMS.map(|(name, protocol)| Self::load(name, protocol, &text(name)))
    }

    pub fn carries(&self, parts: &[u16]) -> bool {
        parts.iter().all(|&part| self.protocol.carries(part))
    }

    pub fn check(&self, document: &Document) -> Report {
        let full_name = |short: &str| Kind::named(short).map(Kind::keyword);
        Checker::new(&self.schema)
            .short_names(full_name)
            .check(document)
    }
}

pub fn text(name: &str) -> String {
    read_text(&format!("schemas/{name}.exp"))
}

/// AP242 with the entities and functions of the tested parts' own listings in place of its copies.
/// Those listings are short forms, which cannot be evaluated alone.
pub fn parts_within_ap242() -> String {
    let mut whole = text("ap242");
    let prefix = format!("'{}.", Schema::parse(&whole).unwrap().name());
    let with_shapes = Part::tested().filter(|part| !part.facts().roots.is_empty());
    // Part 511 defines advanced_face, and no shape of its own.
    for part in with_shapes.map(Part::number).chain([511]) {
        let listing = text(&format!("aic-{part}"));
        let own_name = declared(&listing, "SCHEMA").next().unwrap().to_uppercase();
        let listing = listing
            .replace(&format!("'{own_name}."), &prefix)
            .replace("'MEASURE_SCHEMA.", &prefix);
        for keyword in ["ENTITY", "FUNCTION"] {
            for name in declared(&listing, keyword) {
                let copy = declaration(&whole, keyword, name);
                whole.replace_range(copy, &listing[declaration(&listing, keyword, name)]);
            }
        }
    }
    whole
}

/// The name that a line declares with `keyword`.
fn declared_on<'t>(line: &'t str, keyword: &str) -> Option<&'t str> {
    let rest = line.trim_start().strip_prefix(keyword)?.strip_prefix(' ')?;
    rest.trim_start().split([' ', '(', ';', '\r', '\n']).next()
}

fn declared<'t>(text: &'t str, keyword: &str) -> impl Iterator<Item = &'t str> {
    text.lines()
        .filter_map(move |line| declared_on(line, keyword))
}

/// Where a declaration is, up to its last `;`.
pub fn declaration(text: &str, keyword: &str, name: &str) -> std::ops::Range<usize> {
    let before = text
        .split_inclusive('\n')
        .take_while(|line| declared_on(line, keyword) != Some(name));
    let start: usize = before.map(str::len).sum();
    let end = text[start..].find(&format!("END_{keyword}"));
    let end = start + end.unwrap_or_else(|| panic!("no {keyword} {name}"));
    start..end + text[end..].find(';').unwrap() + 1
}
