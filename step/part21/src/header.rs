//! The three entities that every header has.

use crate::cell::Content;
use crate::diagnostic::Log;
use crate::store::{RecordRow, Store};
use crate::{Document, Record, Rule, Value, strings};

#[derive(Clone, Copy)]
enum FieldType {
    Text,
    Texts,
}

const REQUIRED: [(&str, &[(&str, FieldType)]); 3] = [
    (
        "FILE_DESCRIPTION",
        &[
            ("description", FieldType::Texts),
            ("implementation_level", FieldType::Text),
        ],
    ),
    (
        "FILE_NAME",
        &[
            ("name", FieldType::Text),
            ("time_stamp", FieldType::Text),
            ("author", FieldType::Texts),
            ("organization", FieldType::Texts),
            ("preprocessor_version", FieldType::Text),
            ("originating_system", FieldType::Text),
            ("authorization", FieldType::Text),
        ],
    ),
    ("FILE_SCHEMA", &[("schema_identifiers", FieldType::Texts)]),
];

fn parameter<'a>(document: &'a Document, entity: &str, position: usize) -> Option<Value<'a>> {
    let record = document.header().find(|record| record.name() == entity)?;
    record.parameters().get(position)
}

pub(crate) fn schemas(document: &Document) -> Vec<String> {
    let identifiers = match parameter(document, "FILE_SCHEMA", 0) {
        Some(Value::List(list)) => list.iter().collect(),
        other => Vec::from_iter(other),
    };
    let bare = |identifier: &str| {
        let mut words = identifier.trim_start().split([' ', '{']);
        words.next().unwrap_or_default().to_ascii_uppercase()
    };
    let texts = identifiers.into_iter().filter_map(Value::as_text);
    texts
        .map(|text| bare(&text.decode()))
        .filter(|name| !name.is_empty())
        .collect()
}

/// Edition 3 has the implementation levels `4;1` to `4;3`.
pub(crate) fn is_edition_3(source: &str, header: &Store) -> bool {
    let is_description = |row: &&RecordRow| header.names.get(row.keyword) == "FILE_DESCRIPTION";
    let description = header.records.iter().find(is_description);
    let level = description.and_then(|row| header.cells_from(row.first, row.length).get(1));
    matches!(
        level.map(|cell| cell.content()),
        Some(Content::String(offset)) if strings::decode(source, offset as usize).starts_with("4;")
    )
}

/// Checks a header that has no syntax error and starts at `section`.
pub(crate) fn check(document: &Document, section: usize, log: &mut Log) {
    let mut due = 0;
    for (entity, attributes) in REQUIRED {
        let mut records = document.header().enumerate();
        let Some((position, record)) = records.find(|(_, record)| record.name() == entity) else {
            log.add(
                Rule::Header,
                section,
                None,
                format!("the header has no {entity}"),
            );
            continue;
        };
        let offset = document.header.instances[position].offset as usize;
        if position > due {
            let message = format!(
                "{entity} is header entity {}, not {}",
                position + 1,
                due + 1
            );
            log.add(Rule::Header, offset, None, message);
        }
        due += 1;
        if let Some(message) = fault(record, attributes) {
            log.add(Rule::Header, offset, None, message);
        }
    }
}

fn fault(record: Record<'_>, attributes: &[(&str, FieldType)]) -> Option<String> {
    let (entity, values) = (record.name(), record.parameters());
    if values.len() != attributes.len() {
        let (found, due) = (values.len(), attributes.len());
        return Some(format!("{entity} has {found} of its {due} attributes"));
    }
    let is_text = |value: Value<'_>| value.as_text().is_some();
    let faults = attributes
        .iter()
        .zip(values)
        .filter_map(|((name, kind), value)| match kind {
            FieldType::Text if is_text(value) => None,
            FieldType::Text => Some(format!("{name} must be a string")),
            FieldType::Texts => match value.as_list() {
                Some(list) if !list.is_empty() && list.iter().all(is_text) => None,
                _ => Some(format!("{name} must be a list of one or more strings")),
            },
        });
    let faults: Vec<String> = faults.collect();
    (!faults.is_empty()).then(|| format!("in {entity}, {}", faults.join("; ")))
}
