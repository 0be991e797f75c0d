//! Runs generated models on a processor, sorts the failures into kinds, and shrinks one of each.
//!
//! A kind is a symptom and its trigger: the features that its shrunk model could not lose. A later
//! failure is run again without the known triggers, and is new only if it still fails. So known
//! faults neither hide others nor count again in combination.

mod failure_class;
mod plan;
mod report;
mod saving;
mod search;
#[cfg(test)]
mod tests;
mod trial;

pub(crate) use plan::{Only, Plan};
pub(crate) use report::report;
pub(crate) use saving::Folder;
pub(crate) use search::Search;
