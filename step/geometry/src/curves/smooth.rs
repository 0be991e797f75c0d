//! The smooth functions that all curves are made of.

use std::f64::consts::FRAC_PI_4;
use std::sync::Arc;

use glam::{DAffine3, DMat3, DVec3};
use smallvec::SmallVec;

use super::bezier::Bezier;
use super::offset::Offset;

/// Taylor coefficients: the k-th is the k-th derivative over k!.
pub(super) type Series = SmallVec<[DVec3; 4]>;

/// A smooth curve. It is evaluated relative to its origin, so it loses no precision far from the
/// origin of the model.
#[derive(Clone, Debug)]
pub struct SmoothCurve {
    pub(super) origin: DVec3,
    pub(super) equation: Equation,
}

#[derive(Clone, Debug)]
pub(super) enum Equation {
    /// u·x
    Line(DVec3),
    /// cos u·x + sin u·y
    Ellipse(DVec3, DVec3),
    /// u²·x + 2u·y
    Parabola(DVec3, DVec3),
    /// cosh u·x + sinh u·y
    Hyperbola(DVec3, DVec3),
    Bezier(Bezier),
    Offset(Arc<Offset>),
}

/// A form at one parameter value.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sample {
    pub u: f64,
    /// Relative to the form's origin.
    pub point: DVec3,
    pub velocity: DVec3,
}

impl SmoothCurve {
    pub(super) fn at(&self, u: f64) -> Sample {
        self.equation.at(u)
    }

    pub(super) fn point(&self, u: f64) -> DVec3 {
        self.origin + self.at(u).point
    }

    /// The image under a similarity.
    pub(super) fn transformed(&self, transform: &DAffine3) -> Self {
        Self {
            origin: transform.transform_point3(self.origin),
            equation: self.equation.transformed(&transform.matrix3),
        }
    }
}

impl Equation {
    pub fn at(&self, u: f64) -> Sample {
        let (point, velocity) = match *self {
            Self::Line(x) => (u * x, x),
            Self::Ellipse(x, y) => {
                let (sin, cos) = u.sin_cos();
                (cos * x + sin * y, cos * y - sin * x)
            }
            Self::Parabola(x, y) => (u * (u * x + 2.0 * y), 2.0 * (u * x + y)),
            Self::Hyperbola(x, y) => {
                let (sinh, cosh) = (u.sinh(), u.cosh());
                (cosh * x + sinh * y, sinh * x + cosh * y)
            }
            Self::Bezier(ref bezier) => bezier.at(u),
            Self::Offset(ref offset) => {
                let series = offset.series(u, 2);
                (series[0], series[1])
            }
        };
        Sample { u, point, velocity }
    }

    /// The first `terms` Taylor coefficients at `u`.
    pub fn series(&self, u: f64, terms: usize) -> Series {
        // Past its first two terms, the series of a line or conic follows from f'' = c + sign·f.
        let (constant, sign) = match self {
            Self::Bezier(bezier) => return bezier.series(u, terms),
            Self::Offset(offset) => return offset.series(u, terms),
            Self::Line(_) => (DVec3::ZERO, 0.0),
            Self::Parabola(x, _) => (2.0 * *x, 0.0),
            Self::Ellipse(..) => (DVec3::ZERO, -1.0),
            Self::Hyperbola(..) => (DVec3::ZERO, 1.0),
        };
        let Sample {
            point, velocity, ..
        } = self.at(u);
        let mut series = Series::from_slice(&[point, velocity, (constant + sign * point) / 2.0]);
        for k in 3..terms {
            series.push(sign * series[k - 2] / (k * (k - 1)) as f64);
        }
        series.truncate(terms);
        series
    }

    pub fn transformed(&self, matrix: &DMat3) -> Self {
        match self {
            Self::Line(x) => Self::Line(matrix * x),
            Self::Ellipse(x, y) => Self::Ellipse(matrix * x, matrix * y),
            Self::Parabola(x, y) => Self::Parabola(matrix * x, matrix * y),
            Self::Hyperbola(x, y) => Self::Hyperbola(matrix * x, matrix * y),
            Self::Bezier(bezier) => Self::Bezier(bezier.transformed(matrix)),
            Self::Offset(offset) => Self::Offset(Arc::new(offset.transformed(matrix))),
        }
    }

    /// The magnitude of the numbers that define the form, which sets its rounding error.
    pub fn size(&self) -> f64 {
        match self {
            Self::Line(x) => x.length(),
            Self::Ellipse(x, y) | Self::Parabola(x, y) | Self::Hyperbola(x, y) => {
                x.length() + y.length()
            }
            Self::Bezier(bezier) => bezier.size(),
            Self::Offset(offset) => offset.size(),
        }
    }

    /// The steps of work in one evaluation, and the cells of memory in one copy.
    pub fn cost(&self) -> usize {
        match self {
            Self::Bezier(bezier) => 1 + bezier.degree() / 2,
            Self::Offset(offset) => offset.cost(),
            _ => 1,
        }
    }

    /// Into how many equal parts to cut a range so that no wave of the form hides between samples.
    pub fn waves(&self, width: f64) -> usize {
        let waves = match self {
            Self::Line(_) | Self::Parabola(..) => 1.0,
            Self::Ellipse(..) | Self::Hyperbola(..) => width.abs() / FRAC_PI_4,
            Self::Bezier(bezier) => width.abs() * (bezier.degree() - 1) as f64,
            Self::Offset(offset) => return offset.waves(width),
        };
        (waves.ceil() as usize).clamp(1, 1 << 14)
    }

    /// The radius, if this is a circle.
    pub fn radius(&self) -> Option<f64> {
        let Self::Ellipse(x, y) = self else {
            return None;
        };
        let radius = x.length();
        ((radius - y.length()).abs() <= 1e-13 * radius).then_some(radius)
    }
}
