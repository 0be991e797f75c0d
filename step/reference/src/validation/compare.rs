//! Says whether a stated value is near enough to a measured one.
//!
//! The tolerances are those below which the CAx Implementor Forum calls a result green.

use glam::DVec3;
use step_ats_observation::{Bounds, PropertyValue};

/// Of a volume, an area or a length.
const SHARE_OF_SIZE: f64 = 0.01;

/// Of the diagonal of a shape's box, for a place.
const SHARE_OF_DIAGONAL: f64 = 0.001;

/// Below this diagonal, a place has [`SMALL_SHAPE_TOLERANCE`]. Both are in millimetres.
const SMALL_SHAPE: f64 = 20.0;
const SMALL_SHAPE_TOLERANCE: f64 = 1.0;

/// A measured value, and the box of what it was measured on.
#[derive(Clone, Copy)]
pub(super) struct Reading {
    pub value: PropertyValue,
    pub bounds: Option<Bounds>,
}

impl Reading {
    /// `None` if the stated value is of another sort.
    pub fn difference(&self, stated: PropertyValue) -> Option<f64> {
        use PropertyValue::*;
        let distance = |one, other| DVec3::from(one).distance(DVec3::from(other));
        let difference = match (self.value, stated) {
            (Count(one), Count(other)) => one.abs_diff(other) as f64,
            (Length(one), Length(other))
            | (Area(one), Area(other))
            | (Volume(one), Volume(other)) => (one - other).abs(),
            (Point(one), Point(other)) => distance(one, other),
            (Bounds(one), Bounds(other)) => {
                distance(one[0], other[0]).max(distance(one[1], other[1]))
            }
            _ => return None,
        };
        Some(difference.min(f64::MAX))
    }

    pub fn tolerance(&self) -> f64 {
        use PropertyValue::*;
        let diagonal = |[low, high]: [[f64; 3]; 2]| DVec3::from(low).distance(high.into());
        match (self.value, self.bounds.map_or(0.0, diagonal)) {
            (Count(_), _) => 0.0,
            (Length(size) | Area(size) | Volume(size), _) => SHARE_OF_SIZE * size.abs(),
            (_, diagonal) if diagonal < SMALL_SHAPE => SMALL_SHAPE_TOLERANCE,
            (_, diagonal) => SHARE_OF_DIAGONAL * diagonal,
        }
    }

    pub fn agrees_with(&self, stated: PropertyValue) -> bool {
        self.difference(stated)
            .is_some_and(|it| it <= self.tolerance())
    }

    /// Whether both are boxes, and the stated one is nowhere larger than the tolerance allows.
    pub fn encloses(&self, stated: PropertyValue) -> bool {
        let (PropertyValue::Bounds(own), PropertyValue::Bounds(stated)) = (self.value, stated)
        else {
            return false;
        };
        let ([low, high], [own_low, own_high]) = (stated.map(DVec3::from), own.map(DVec3::from));
        (own_low - low).max(high - own_high).max_element() <= self.tolerance()
    }
}
