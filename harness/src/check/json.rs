//! One line of JSON for each file.

use std::io::{self, Write};

use serde::Serialize;
use serde::ser::SerializeStruct;
use serde_json::ser::{Formatter, Serializer};
use step_ats_observation::Shape;

use super::Checked;

pub(crate) fn write(checked: &Checked, out: &mut impl Write) -> io::Result<()> {
    checked.serialize(&mut Serializer::with_formatter(&mut *out, TerminalSafe))?;
    out.write_all(b"\n")
}

/// The total always has the same keys, and `null` for what is not known.
pub(super) fn total<S: serde::Serializer>(shape: &Shape, serializer: S) -> Result<S::Ok, S::Error> {
    let mut total = serializer.serialize_struct("Total", 7)?;
    total.serialize_field("solids", &shape.solids)?;
    total.serialize_field("faces", &shape.faces)?;
    total.serialize_field("volume", &shape.volume)?;
    total.serialize_field("area", &shape.area)?;
    total.serialize_field("length", &shape.length)?;
    total.serialize_field("centroid", &shape.centroid)?;
    total.serialize_field("bounds", &shape.bounds)?;
    total.end()
}

/// Also escapes the characters that JSON allows but a terminal obeys.
struct TerminalSafe;

impl Formatter for TerminalSafe {
    fn write_string_fragment<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        text: &str,
    ) -> io::Result<()> {
        let is_safe = |text: &str| step_ats_reports::printable(text) == text;
        if text.bytes().all(|byte| byte < 0x7F) || is_safe(text) {
            return out.write_all(text.as_bytes());
        }
        text.chars().try_for_each(
            |character| match is_safe(character.encode_utf8(&mut [0; 4])) {
                true => write!(out, "{character}"),
                false => write!(out, "\\u{:04x}", u32::from(character)),
            },
        )
    }
}
