//! The geometry of curves, parametrised as in ISO 10303-42. Knows no entity.
//!
//! Every curve is flattened as it is built. A bounded one is a [`PiecewiseCurve`]: a list of smooth spans,
//! each a stretch of one [`smooth::SmoothCurve`]. So no operation recurses over replicas, trims or
//! composites, however deep they nest, and [`Work`] bounds what they may cost. A 2D curve lies in
//! the plane z = 0.

mod bezier;
mod capsule;
mod capsule_tree;
mod chord_segment;
mod crossings;
mod crowds;
mod curve;
mod cut;
mod departure;
mod evaluate;
mod extent;
mod extraction;
mod knots;
mod locate;
mod mass;
mod meeting;
mod offset;
mod piecewise;
mod smooth;
mod span;
mod spline;
#[cfg(test)]
mod tests;
mod trace;
mod turn;
mod work;

pub use crossings::{Strand, crossings};
pub use curve::{ConicFrame, Curve};
pub use cut::{Course, Mark};
pub use knots::Knots;
pub use mass::Mass;
pub use piecewise::{PiecewiseCurve, Segment};
pub use spline::{Spline, SplineFault};
pub use turn::Turn;
pub use work::{Failure, Work};

/// How far apart rounding alone can put two computations of one point.
pub fn rounding(point: glam::DVec3) -> f64 {
    16.0 * f64::EPSILON * point.abs().max_element()
}
