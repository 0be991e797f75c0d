//! Checks and measures solids with curved faces.
//!
//! [`CurvedSolid::new`] takes a [`Brep`] through these steps. A check runs only where those before
//! it leave it a meaning, so that one fault gives one finding.
//!
//! 1. `edge` cuts each curve between its vertices.
//! 2. `trace` follows each loop in the parameters of its surface. It needs no pcurve and no seam.
//! 3. `trimming` closes those loops round poles and across periods, which gives a `region`: a
//!    winding number that is 1 on the face and 0 beside it.
//! 4. `moments` integrates along the same loops, by Green's theorem.
//! 5. `patch` and `probe` find where faces may meet, and confirm it on the true surfaces.

mod boundary;
mod checks;
mod defect;
mod edge;
mod extremes;
mod face;
mod input;
mod inspection;
mod leg;
mod moments;
mod patch;
mod probe;
mod region;
mod scales;
mod shells;
mod solid;
#[cfg(test)]
mod tests;
mod trace;
mod trimming;

pub use defect::{Defect, DefectKind, Element};
pub use input::{Bound, Brep, Coedge, Edge, Face, Loop, Pcurve, Shell};
pub use scales::Tolerances;
pub use solid::{CurvedSolid, FaceMeasures};
