//! One line of JSON for each file.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::ser::{Formatter, Serializer};
use step_ats_observation::{Bounds, Point, Product, Shape};

use super::{Checked, Products};

pub(crate) fn write(checked: &Checked, out: &mut impl Write) -> io::Result<()> {
    checked.serialize(&mut Serializer::with_formatter(&mut *out, TerminalSafe))?;
    out.write_all(b"\n")
}

/// A shape's measures always have the same keys, and `null` for what is not known.
#[derive(Default, Serialize)]
struct Measures {
    solids: Option<u64>,
    faces: Option<u64>,
    volume: Option<f64>,
    area: Option<f64>,
    length: Option<f64>,
    centroid: Option<Point>,
    bounds: Option<Bounds>,
}

impl From<&Shape> for Measures {
    fn from(shape: &Shape) -> Self {
        Self {
            solids: shape.solids,
            faces: shape.faces,
            volume: shape.volume,
            area: shape.area,
            length: shape.length,
            centroid: shape.centroid,
            bounds: shape.bounds,
        }
    }
}

pub(super) fn total<S: serde::Serializer>(shape: &Shape, serializer: S) -> Result<S::Ok, S::Error> {
    Measures::from(shape).serialize(serializer)
}

/// Each product has the keys of the total beside its own.
pub(super) fn products<S: serde::Serializer>(all: &Products, out: S) -> Result<S::Ok, S::Error> {
    #[derive(Serialize)]
    struct Measured<'a> {
        #[serde(flatten)]
        product: &'a Product,
        #[serde(flatten)]
        measures: Measures,
    }
    out.collect_seq(all.tree.iter().enumerate().map(|(index, product)| {
        Measured {
            product,
            measures: all
                .measures
                .get(index)
                .map(Measures::from)
                .unwrap_or_default(),
        }
    }))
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
