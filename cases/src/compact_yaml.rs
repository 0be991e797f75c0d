//! Writes a case as compact YAML: one line for each instance and criterion.

use std::fmt::Write;

use serde_json::Value;

use crate::source::CaseSource;

pub(crate) fn of(source: &CaseSource) -> String {
    let keys = serde_json::to_value(source).unwrap_or_default();
    let mut text = String::new();
    for (key, value) in keys.as_object().into_iter().flatten() {
        match value {
            Value::Object(entries) if !entries.is_empty() => {
                let _ = writeln!(text, "{key}:");
                for (key, value) in entries {
                    let _ = writeln!(text, "  {}: {}", word(key), flow(value));
                }
            }
            Value::Null | Value::Object(_) => {}
            Value::Array(items) if items.is_empty() => {}
            Value::String(words) if words.is_empty() => {}
            value => {
                let _ = writeln!(text, "{key}: {}", flow(value));
            }
        }
    }
    text
}

fn flow(value: &Value) -> String {
    match value {
        Value::String(text) => word(text),
        Value::Array(items) => format!(
            "[{}]",
            items.iter().map(flow).collect::<Vec<_>>().join(", ")
        ),
        Value::Object(entries) => {
            let entries = entries
                .iter()
                .map(|(key, value)| format!("{}: {}", word(key), flow(value)));
            format!("{{{}}}", entries.collect::<Vec<_>>().join(", "))
        }
        other => other.to_string(),
    }
}

/// A string, bare where YAML cannot take it for anything else.
fn word(text: &str) -> String {
    let reserved = ["true", "false", "null"]
        .iter()
        .any(|word| word.eq_ignore_ascii_case(text));
    let bare = text.starts_with(|c: char| c.is_ascii_alphabetic())
        && text
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || "_.-".contains(c));
    if bare && !reserved {
        text.to_owned()
    } else {
        Value::from(text).to_string()
    }
}
