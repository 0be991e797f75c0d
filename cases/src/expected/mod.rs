//! What a case expects of a processor.

mod observed;
mod presentation;
mod products;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use step_ats_observation::{Bounds, Point, Product, Style, Window};

#[doc(hidden)]
pub use products::children_first;

/// Values that the whole shape must have, in millimetres. What is `None` is not judged.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Expected {
    /// The processor must accept the file. Every valid case demands this; state it for a purpose that demands no more.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub accepted: bool,
    /// The processor must neither crash nor hang, whatever it makes of the file.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub survives: bool,
    /// The number of solids.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub solids: Option<u64>,
    /// The number of shells.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shells: Option<u64>,
    /// The number of faces.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub faces: Option<u64>,
    /// The number of vertices.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub vertices: Option<u64>,
    /// The number of edges.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub edges: Option<u64>,
    /// The number of curves, in a wireframe without topology.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub curves: Option<u64>,
    /// The number of free points.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub points: Option<u64>,
    /// The volume.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub volume: Option<f64>,
    /// The area.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub area: Option<f64>,
    /// The length of all edges or curves, each counted once.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub length: Option<f64>,
    /// The centroid of the volume; failing that of the length, or of the free points.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub centroid: Option<Point>,
    /// The lowest and the highest corner of the tightest box.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bounds: Option<Bounds>,
    /// Every solid, in any order.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub each_solid: Option<Vec<ExpectedSolid>>,
    /// Some of the faces.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub has_faces: Option<Vec<ExpectedFace>>,
    /// How some elements are shown. Each is known by its `element`, `centroid` and perhaps `normal`.
    #[serde(
        skip_serializing_if = "Option::is_none",
        deserialize_with = "presentation::styles"
    )]
    pub styles: Option<Vec<Style>>,
    /// Every window, in any order.
    #[serde(
        skip_serializing_if = "Option::is_none",
        deserialize_with = "presentation::windows"
    )]
    pub windows: Option<Vec<Window>>,
    /// The tree of products, in any order. `$products` is the tree that `products` and `usages` give.
    #[serde(
        skip_serializing_if = "Option::is_none",
        deserialize_with = "products::tree"
    )]
    pub products: Option<Vec<Product>>,
    /// The name of an item, decoded. It is demanded only of a processor that keeps the name which
    /// the base case expects.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub item_name: Option<String>,
}

/// Values that one solid must have.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ExpectedSolid {
    /// The number of shells, voids included.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shells: Option<u64>,
    /// The number of faces.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub faces: Option<u64>,
    /// The volume.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub volume: Option<f64>,
    /// The area.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub area: Option<f64>,
    /// The centroid of the volume.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub centroid: Option<Point>,
    /// The lowest and the highest corner of the tightest box.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bounds: Option<Bounds>,
}

/// A face, known by its place.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct ExpectedFace {
    /// The centroid of the area.
    pub centroid: Point,
    /// The direction away from the material, of any length.
    pub normal: Point,
    /// The area.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub area: Option<f64>,
    /// The number of loops, the outer one included.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub loops: Option<u64>,
}

impl ExpectedFace {
    /// The face at this place, whatever its area and loops.
    pub fn new(centroid: Point, normal: Point) -> Self {
        Self {
            centroid,
            normal,
            area: None,
            loops: None,
        }
    }
}

/// What one test purpose demands of one case.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Criterion {
    /// The purpose's id. `None` for the values under `expect`.
    pub purpose: Option<String>,
    /// The values.
    pub expected: Expected,
}

/// Whether a case's file obeys the standard.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Validity {
    /// It does, and every processor must accept it.
    Valid,
    /// It is irregular but clear. A processor may accept or reject it.
    #[non_exhaustive]
    Warns {
        /// The rule that earns it a warning.
        rule: String,
    },
    /// It does not, and a processor that checks rules must reject it.
    #[non_exhaustive]
    Violates {
        /// The rule that must be reported.
        rule: String,
        /// The rules that may be reported too, since they cannot be kept apart from it.
        may: Vec<String>,
    },
}

impl Validity {
    /// The rule that the case is about, unless its file is valid.
    pub fn rule(&self) -> Option<&str> {
        match self {
            Self::Valid => None,
            Self::Warns { rule } | Self::Violates { rule, .. } => Some(rule),
        }
    }
}
