//! What is measured of a solid, and of its defects.

use glam::DVec3;

/// The measures of a solid in its place. What the solid's faults leave undefined is `None`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Measures {
    pub volume: Option<f64>,
    pub centroid: Option<DVec3>,
    pub area: Option<f64>,
    /// The length of all edges, each counted once.
    pub length: Option<f64>,
    pub bounds: Option<[DVec3; 2]>,
}

/// The value that shows a defect.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measured {
    Count(usize),
    Length(f64),
    Area(f64),
    Volume(f64),
}

impl Measured {
    /// The number, after lengths are multiplied by `scale`.
    pub fn value(self, scale: f64) -> f64 {
        match self {
            Self::Count(count) => count as f64,
            Self::Length(length) => length * scale,
            Self::Area(area) => area * scale * scale,
            Self::Volume(volume) => volume * scale * scale * scale,
        }
    }

    pub(crate) fn scaled(self, scale: f64) -> Self {
        match self {
            Self::Count(_) => self,
            Self::Length(_) => Self::Length(self.value(scale)),
            Self::Area(_) => Self::Area(self.value(scale)),
            Self::Volume(_) => Self::Volume(self.value(scale)),
        }
    }
}
