//! The step-ats test suite: YAML cases, their format and their loader.
//!
//! A [`Case`] gives a Part 21 file and the values that a processor must find in it. The values come
//! from closed forms, never from a processor.
//!
//! ```
//! use step_ats_cases::{Schema, Suite};
//!
//! let suite = Suite::built_in()?;
//! let case = suite.cases().iter().find(|case| case.id() == "512/fb2/one-void").unwrap();
//! assert!(case.file(Schema::Ap242)?.starts_with(b"ISO-10303-21;"));
//! assert!(case.criteria().iter().any(|criterion| criterion.expected.shells == Some(2)));
//! # Ok::<(), step_ats_cases::Error>(())
//! ```

mod arithmetic;
mod case;
mod compact_yaml;
mod criteria;
mod error;
mod exchange;
mod expected;
mod file_options;
mod library;
mod model;
mod node;
mod schema;
mod source;
mod suite;
#[doc(hidden)]
pub mod yaml;

pub use case::Case;
pub use error::Error;
pub use expected::*;
pub use schema::Schema;
pub use source::json_schema;
pub use suite::{Purpose, Suite};
