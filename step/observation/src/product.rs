//! The tree of products in a file.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A rigid motion or similarity, as three rows of four: the point (x, y, z) of a child goes to
/// `row[0]·x + row[1]·y + row[2]·z + row[3]` on each axis of its parent, in millimetres.
pub type Transform = [[f64; 4]; 3];

/// One product definition: a part or an assembly. What is `None` was not observed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct Product {
    /// The product's name, decoded.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// The product's id, such as a part number.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// The instance id of the product_definition.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub instance: Option<u64>,
    /// The name of the other file that has its shape, where that file was not read.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub external: Option<String>,
    /// Each use of another product in this one, in any order.
    pub children: Vec<Occurrence>,
}

/// One use of a product in an assembly.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Occurrence {
    /// The position of the child in the list of products, from 0.
    pub product: usize,
    /// The name of this use, decoded.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// The instance id of the next_assembly_usage_occurrence.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub instance: Option<u64>,
    /// Where the child stands in the parent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub placement: Option<Transform>,
}
