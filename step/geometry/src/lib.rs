//! Geometry on plain numbers, for the reference processor of `step-ats`.
//!
//! It knows no entity, and it is no public API: any release may change it. What it builds can be
//! shared between threads.

#![doc(hidden)]

mod bounds;
pub mod brep;
mod budget;
pub mod curves;
mod distance;
mod index;
mod measures;
pub mod polyhedra;
mod quadrature;
mod search;
mod sets;
mod similarity;
pub mod surfaces;

pub use budget::Budget;
pub use measures::{Measured, Measures};
pub use sets::Sets;
pub use similarity::Similarity;
