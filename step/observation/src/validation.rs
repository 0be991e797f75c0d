//! What an exporter states of its model, beside what was measured.

use serde::Serialize;

use crate::{Bounds, Point};

/// One validation property. Its values are in millimetres.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Validation {
    /// The property, such as `volume`, `surface area` or `centroid`.
    pub name: String,
    /// The exporter's value, if it and its unit can be read.
    pub stated: Option<PropertyValue>,
    /// The measured value, if there is one.
    pub measured: Option<PropertyValue>,
    /// Whether the two agree.
    pub verdict: Agreement,
    /// The id of the instance that holds the stated value.
    pub instance: u64,
    /// The sort of thing that it is a property of.
    pub level: Level,
    /// The id of that thing.
    pub of: u64,
    /// How far the two values are apart: in the unit of a number, or else as a distance.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub difference: Option<f64>,
    /// The greatest difference that passes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tolerance: Option<f64>,
    /// Why it is [`Agreement::Unchecked`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<&'static str>,
}

/// The value of a validation property.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum PropertyValue {
    /// A number of things.
    Count(u64),
    /// A length in mm.
    Length(f64),
    /// An area in mm².
    Area(f64),
    /// A volume in mm³.
    Volume(f64),
    /// A centroid.
    Point(Point),
    /// A bounding box.
    Bounds(Bounds),
}

impl PropertyValue {
    /// With its unit, and rounded to some significant digits.
    #[doc(hidden)]
    pub fn text(self, digits: usize) -> String {
        let number = |value| crate::decimal(value, digits);
        // A coordinate that is zero but for rounding would show as a long number.
        let point = |at: Point| {
            let noise = 1e-9 * at.iter().fold(1.0, |size, x| x.abs().max(size));
            let at = at.map(|x| number(if x.abs() < noise { 0.0 } else { x }));
            format!("({})", at.join(", "))
        };
        match self {
            Self::Count(count) => count.to_string(),
            Self::Length(length) => format!("{} mm", number(length)),
            Self::Area(area) => format!("{} mm²", number(area)),
            Self::Volume(volume) => format!("{} mm³", number(volume)),
            Self::Point(at) => point(at),
            Self::Bounds([low, high]) => format!("{} to {}", point(low), point(high)),
        }
    }
}

/// Whether a stated and a measured value agree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Agreement {
    /// They are within the tolerance.
    Pass,
    /// They are not.
    Fail,
    /// They could not be compared.
    #[default]
    Unchecked,
}

/// What a validation property is of.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Level {
    /// A part or an assembly, in its own space.
    Product,
    /// One use of a component, in the space of its assembly.
    Usage,
    /// One solid.
    Solid,
    /// One face.
    Face,
    /// A shape_aspect that is neither one solid nor one face.
    Aspect,
    /// Anything else.
    #[default]
    Other,
}

impl Level {
    /// The level as one lower-case word.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Product => "product",
            Self::Usage => "usage",
            Self::Solid => "solid",
            Self::Face => "face",
            Self::Aspect => "aspect",
            Self::Other => "other",
        }
    }
}
