//! Checks and measures solids with plane faces. This is geometry on flat arrays, and knows no
//! entity.
//!
//! [`Polyhedron::new`] takes each shell through [`faces`] and [`examined`], then compares the
//! shells with each other. A check runs only where those before it leave it a meaning, so that
//! one fault gives one kind of finding. There is one tolerance: points within it are the same
//! vertex, and anything else within it touches.

mod analysis;
mod boundary;
mod checked_shell;
mod checks;
mod contact;
mod defect;
mod faces;
mod facet;
mod mesh;
mod nesting;
mod outline;
mod point_cloud;
mod polyhedron;
mod shell;
mod sides;
#[cfg(test)]
mod tests;
mod topology;
mod weld;
mod working_frame;

pub use defect::{Defect, DefectKind, Place};
pub use facet::Facet;
pub use polyhedron::Polyhedron;
pub use shell::{Plane, Shell};
