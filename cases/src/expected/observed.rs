//! Reads expected values whose types are an observation's own, in which what is left out is not judged.
//!
//! An observation may hold keys that we do not know, but in a case such a key is a mistake.

use serde::de::{DeserializeOwned, Error};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value;

pub(super) fn members<'de, D, T>(from: D) -> Result<Vec<T>, D::Error>
where
    D: Deserializer<'de>,
    T: Serialize + DeserializeOwned,
{
    let written = Value::deserialize(from)?;
    if written.as_array().is_some_and(Vec::is_empty) {
        return Err(Error::custom("this expects nothing"));
    }
    let members: Vec<T> = serde_path_to_error::deserialize(&written).map_err(Error::custom)?;
    let understood = serde_json::to_value(&members).map_err(Error::custom)?;
    match mistake("", &written, &understood) {
        Some(cause) => Err(Error::custom(cause)),
        None => Ok(members),
    }
}

/// The first thing in what is written that was not understood, or that no processor owes.
fn mistake(path: &str, written: &Value, understood: &Value) -> Option<String> {
    match written {
        Value::Object(keys) if keys.is_empty() => Some(format!("{path}: this expects nothing")),
        Value::Object(keys) => keys
            .iter()
            .find_map(|(key, value)| match understood.get(key) {
                _ if key == "instance" => {
                    Some(format!("{path}: a processor need not keep instance ids"))
                }
                Some(understood) => mistake(&format!("{path}.{key}"), value, understood),
                None if value.is_null() => {
                    Some(format!("{path}.{key}: write `none`, or leave it out"))
                }
                None => Some(format!("{path}: unknown key `{key}`")),
            }),
        Value::Array(members) => (members.iter().enumerate())
            .find_map(|(at, member)| mistake(&format!("{path}[{at}]"), member, &understood[at])),
        Value::String(word) if word == "undefined" && !path.ends_with(".name") => Some(format!(
            "{path}: the standard defines no result for styles that conflict, so leave it out"
        )),
        _ => None,
    }
}
