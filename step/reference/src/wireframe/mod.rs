//! Parts 501, 502 and 503: wireframes.
//!
//! Each part has its own rules. All three share one reader of curves, the geometry checks and the
//! measures.

pub(crate) mod bounded_2d;
mod checks;
pub(crate) mod edge_based;
mod edge_rules;
mod geometry;
mod measure;
pub(crate) mod rules;
pub(crate) mod shell_based;
#[cfg(test)]
mod tests;
mod topology;
mod validity;

pub(crate) use geometry::Wireframe;

use step_ats_observation::Shape;

/// Clears the counts and measures that no wireframe has.
fn drop_solids(shape: &mut Shape) {
    (shape.solids, shape.faces, shape.volume, shape.area) = (None, None, None, None);
    (shape.each_solid, shape.each_face) = (None, None);
}
