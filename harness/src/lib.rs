//! A conformance test harness for STEP (ISO 10303) processors.
//!
//! The `step-ats` command tests any program. This library tests a Rust one in process: implement
//! [`Processor`], then call [`run`], or use [`Tests`] to get one test for each case.
//!
//! ```
//! use std::path::Path;
//!
//! use step_ats::observation::Observation;
//! use step_ats::{Failure, Processor, Suite, Verdict};
//!
//! /// Accepts every file, and builds nothing.
//! struct Idle;
//!
//! impl Processor for Idle {
//!     fn observe(&self, _file: &Path) -> Result<Observation, Failure> {
//!         Ok(Observation::of_shapes(Vec::new()))
//!     }
//! }
//!
//! let results = step_ats::run(&Idle, &Suite::built_in()?)?;
//! let voids = results.purposes.iter().find(|purpose| purpose.id == "FB6").unwrap();
//! assert_eq!(voids.verdict, Verdict::Fail);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod campaign;
mod catalogue;
mod check;
mod cli;
mod description;
mod explore;
mod faults;
mod judge;
mod plural;
mod processors;
mod runner;
mod selection;
mod selftest;
mod shell;
mod trials;

pub use campaign::run;
#[doc(hidden)]
pub use cli::main;
pub use processors::{Failure, Processor, Reference};
pub use step_ats_cases::Suite;
pub use step_ats_observation as observation;
pub use step_ats_reports::{CaseResult, Claims, Description, Results, Verdict};
pub use trials::Tests;

/// Why a run could not be made.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);
