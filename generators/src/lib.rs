//! proptest strategies for valid and invalid STEP models, each with its expected result.
//!
//! A [`Model`] gives a [`Case`](step_ats_cases::Case): a Part 21 file, and what a processor must
//! find in it. That is known from how the model was built, never from a processor.
//!
//! ```
//! use proptest::prelude::*;
//! use step_ats_cases::Schema;
//!
//! proptest!(ProptestConfig::with_cases(4), |(model in step_ats_generators::valid(512))| {
//!     let case = model.case()?;
//!     let file = case.file(Schema::Ap242)?;
//!     // Give the file to your reader here, and compare what it finds with:
//!     let expected = &case.criteria()[0].expected;
//!     prop_assert!(file.starts_with(b"ISO-10303-21;") && expected.volume > Some(0.0));
//! });
//! ```

mod assembly;
mod case_builder;
mod choices;
mod curves;
mod faceted;
mod family;
mod frame;
mod mass;
mod model;
mod mutation;
mod placements;
mod products;
mod shaded;
mod shrink;
mod strategy;
mod wires;

pub use family::Family;
pub use model::Model;
pub use strategy::{invalid, models, valid};
