//! How reports name the parts of ISO 10303. A user's own cases may belong to none that is known.

use step_ats_entities::parts::{Facts, Part};

/// A part, as a test report cites it.
#[derive(Clone, Debug)]
pub(crate) struct Citation {
    pub(crate) name: String,
    pub(crate) subject: &'static str,
}

/// The number that the start of an id stands for.
pub(crate) fn number(part: &str) -> Option<u16> {
    part.parse().ok()
}

fn facts(part: &str) -> Option<Facts> {
    Part::numbered(number(part)?).map(Part::facts)
}

pub(crate) fn citation(part: &str) -> Option<Citation> {
    let facts = facts(part)?;
    let year = facts.year.map_or(String::new(), |year| format!(":{year}"));
    Some(Citation {
        name: format!("ISO 10303-{}{year}", facts.number),
        subject: facts.title,
    })
}

/// `512 faceted B-rep`.
pub(crate) fn title(part: &str) -> String {
    match facts(part) {
        Some(facts) => format!("{part} {}", facts.title),
        None => part.to_owned(),
    }
}

/// The part's object identifier. A part that is tested across editions has none.
pub(crate) fn identifier(part: &str) -> Option<String> {
    let version = facts(part)?.version?;
    Some(format!(
        "{{iso standard 10303 part({part}) version({version})}}"
    ))
}

/// The part that a case's id starts with.
pub(crate) fn of_case(id: &str) -> &str {
    id.split_once('/').map_or(id, |(part, _)| part)
}
