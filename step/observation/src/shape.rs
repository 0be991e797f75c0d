//! Measured geometry.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A point or a direction. In a 2D model, z is 0.
pub type Point = [f64; 3];

/// The lowest and the highest corner of the tightest axis-aligned box.
pub type Bounds = [Point; 2];

/// One shape, with its mapped items expanded. A measure that is `None` was not observed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct Shape {
    /// The representation's name.
    pub name: String,
    /// The part of ISO 10303 that defines the representation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub part: Option<u16>,
    /// The representation's instance id.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub instance: Option<u64>,
    /// Whether another shape in the list holds this one, so that a total must leave it out.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub nested: bool,
    /// The number of solids.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub solids: Option<u64>,
    /// The number of shells: outer shells and voids, or wire and vertex shells.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shells: Option<u64>,
    /// The number of faces.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub faces: Option<u64>,
    /// The number of vertices.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub vertices: Option<u64>,
    /// The number of edges. An edge that two loops use counts once.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub edges: Option<u64>,
    /// The number of curves in a wireframe without topology.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub curves: Option<u64>,
    /// The number of points or vertices that belong to no edge or curve.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub points: Option<u64>,
    /// The volume in mm³.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub volume: Option<f64>,
    /// The area in mm².
    #[serde(skip_serializing_if = "Option::is_none")]
    pub area: Option<f64>,
    /// The length of all edges or curves, each counted once.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub length: Option<f64>,
    /// The centroid of the volume; failing that of the length, or of the free points.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub centroid: Option<Point>,
    /// The tightest axis-aligned box.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bounds: Option<Bounds>,
    /// Each solid, in any order.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub each_solid: Option<Vec<Solid>>,
    /// Each face, in any order.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub each_face: Option<Vec<Face>>,
    /// A picture of the shape. It is shown in reports and never judged.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mesh: Option<Mesh>,
}

/// One solid, in its place in the shape.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct Solid {
    /// The number of shells, voids included.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shells: Option<u64>,
    /// The number of faces.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub faces: Option<u64>,
    /// The volume in mm³.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub volume: Option<f64>,
    /// The area in mm².
    #[serde(skip_serializing_if = "Option::is_none")]
    pub area: Option<f64>,
    /// The centroid of the volume.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub centroid: Option<Point>,
    /// The tightest axis-aligned box.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bounds: Option<Bounds>,
}

/// One face, in its place in the shape.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct Face {
    /// The centroid of the area.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub centroid: Option<Point>,
    /// The unit normal that points away from the material. A curved face has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub normal: Option<Point>,
    /// The area in mm².
    #[serde(skip_serializing_if = "Option::is_none")]
    pub area: Option<f64>,
    /// The number of loops, the outer one included.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub loops: Option<u64>,
    /// The tightest axis-aligned box.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bounds: Option<Bounds>,
}

/// One copy of a face of a file, in its place. What is `None` could not be measured.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct MeasuredFace {
    /// The face's instance id.
    pub instance: u64,
    /// The instance id of its solid.
    pub solid: u64,
    /// The area in mm².
    pub area: Option<f64>,
    /// The centroid of the area.
    pub centroid: Option<Point>,
    /// The tightest axis-aligned box.
    pub bounds: Option<Bounds>,
}

/// Triangles, lines and dots that depict a shape. Each refers to `positions` by index, from 0.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct Mesh {
    /// The positions.
    pub positions: Vec<Point>,
    /// Triangles, anticlockwise when seen from outside the material.
    pub triangles: Vec<[u32; 3]>,
    /// Polylines along the edges or curves.
    pub lines: Vec<Vec<u32>>,
    /// Free points.
    pub dots: Vec<u32>,
}
