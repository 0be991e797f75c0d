//! What a STEP processor says of a file: findings, shapes and styles.
//!
//! This is plain data, shared by the built-in processor, the adapter protocol and the results
//! format. `None` always means "not observed", which a verdict never counts as a pass. Lengths are
//! in millimetres.
//!
//! ```
//! use step_ats_observation::{Observation, Shape};
//!
//! let mut cube = Shape::default();
//! cube.solids = Some(1);
//! cube.volume = Some(8.0);
//!
//! let observation = Observation::of_shapes(vec![cube]);
//! assert_eq!(observation.total().and_then(|total| total.volume), Some(8.0));
//! ```

mod decimal;
mod finding;
mod product;
mod resolved;
mod shape;
mod style;
mod total;
mod validation;
mod window;

#[doc(hidden)]
pub use decimal::decimal;
pub use finding::{Finding, Severity};
pub use product::{Occurrence, Product, Transform};
pub use resolved::{Colour, Resolved};
pub use shape::{Bounds, Face, MeasuredFace, Mesh, Point, Shape, Solid};
pub use style::{CurveStyle, Element, Font, PointStyle, Reflectance, SideStyle, Style};
pub use validation::{Agreement, Level, PropertyValue, Validation};
pub use window::{Camera, Light, LightKind, Projection, View, Window};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Everything that a processor says of one file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Observation {
    /// Whether the processor took the file as valid.
    pub accepted: bool,
    /// The processor's own words on the outcome, such as why it rejected the file.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
    /// The faults that the processor found in the file.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub findings: Vec<Finding>,
    /// The shapes that it built. An empty list says that it built nothing.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub shapes: Option<Vec<Shape>>,
    /// How each element of a shaded presentation is shown, in any order.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub styles: Option<Vec<Style>>,
    /// The windows of a shaded presentation.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub windows: Option<Vec<Window>>,
    /// The products, each once. One that is no child of another is a root.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub products: Option<Vec<Product>>,
    /// The names that it keeps for solids and other items of the shapes, decoded, in any order.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub item_names: Option<Vec<String>>,
}

impl Observation {
    /// The file was accepted, and nothing more is known.
    pub fn accepted() -> Self {
        Self {
            accepted: true,
            message: None,
            findings: Vec::new(),
            shapes: None,
            styles: None,
            windows: None,
            products: None,
            item_names: None,
        }
    }

    /// The file was rejected, for the given reason.
    pub fn rejected(message: impl Into<String>) -> Self {
        Self {
            accepted: false,
            message: Some(message.into()),
            ..Self::accepted()
        }
    }

    /// The file was accepted, and these shapes were built.
    pub fn of_shapes(shapes: Vec<Shape>) -> Self {
        Self {
            shapes: Some(shapes),
            ..Self::accepted()
        }
    }

    /// The findings that are errors.
    pub fn errors(&self) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(|finding| finding.is_error())
    }

    /// The sum of the shapes that are no part of another, or `None` if shapes were not observed.
    pub fn total(&self) -> Option<Shape> {
        let shapes = self.shapes.as_ref()?;
        let roots: Vec<&Shape> = shapes.iter().filter(|shape| !shape.nested).collect();
        Some(total::of(&roots))
    }
}
