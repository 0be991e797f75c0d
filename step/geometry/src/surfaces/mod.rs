//! Parametric surfaces, as in ISO 10303-42.
//!
//! A [`Surface`] is an equation in its own axes, with a placement and the range of each parameter.
//! Angles are in radians, whatever the file's unit. A surface that passes through its own axis,
//! such as a cone, is cut there into sheets, and a face lies on one of them.

mod construct;
mod division;
mod equation;
mod offset;
mod projection;
mod rotational;
mod sheets;
mod sides;
mod spline;
mod surface;
#[cfg(test)]
mod tests;

pub(crate) use projection::Foot;
pub use rotational::TorusPart;
pub use spline::{MAX_DEGREE, SplineSurface};
pub use surface::Surface;
pub(crate) use surface::SurfacePoint;
