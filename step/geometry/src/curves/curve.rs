//! Curves of every equation, and the curves that are derived from them.

use std::f64::consts::TAU;

use glam::{DAffine3, DVec3};

use super::chord_segment;
use super::piecewise::PiecewiseCurve;
use super::smooth::{Equation, SmoothCurve};
use super::span::{Reparametrisation, Span};
use super::work::{Failure, Result, Work};

/// The range of an endless conic in which an offset is examined for cusps.
const AROUND_APEX: [f64; 2] = [-16.0, 16.0];

#[derive(Debug)]
pub enum Curve {
    /// A line, parabola or hyperbola, or an offset or replica of one.
    Endless(SmoothCurve),
    Bounded(PiecewiseCurve),
}

/// The place of a conic: its centre or apex, and two perpendicular unit vectors.
#[derive(Clone, Copy, Debug)]
pub struct ConicFrame {
    pub origin: DVec3,
    pub x: DVec3,
    pub y: DVec3,
}

impl Curve {
    /// origin + u·step
    pub fn line(origin: DVec3, step: DVec3) -> Self {
        let equation = Equation::Line(step);
        Self::Endless(SmoothCurve { origin, equation })
    }

    /// An ellipse or circle, whose parameter is an angle in units of `angle_unit` radians.
    pub fn ellipse(
        frame: ConicFrame,
        axes: [f64; 2],
        angle_unit: f64,
        work: &Work,
    ) -> Result<Self> {
        let span = Span {
            form: frame.place(Equation::Ellipse, axes),
            range: [0.0, TAU],
            timing: Reparametrisation::even(0.0, TAU / angle_unit),
        };
        PiecewiseCurve::new(vec![span], work).map(Self::Bounded)
    }

    /// origin + focal_distance·(u²·x + 2u·y)
    pub fn parabola(frame: ConicFrame, focal_distance: f64) -> Self {
        Self::Endless(frame.place(Equation::Parabola, [focal_distance; 2]))
    }

    /// origin + axes[0]·cosh u·x + axes[1]·sinh u·y
    pub fn hyperbola(frame: ConicFrame, axes: [f64; 2]) -> Self {
        Self::Endless(frame.place(Equation::Hyperbola, axes))
    }

    /// The image under a similarity, with the same parameter.
    pub fn replica(&self, transform: &DAffine3, work: &Work) -> Result<Self> {
        Ok(match self {
            Self::Endless(form) => Self::Endless(form.transformed(transform)),
            Self::Bounded(path) => Self::Bounded(path.transformed(transform, work)?),
        })
    }

    /// The offset towards `reference` × tangent, with the same parameter. Also returns the widest
    /// gap that opens in it where that direction jumps.
    pub fn offset(&self, distance: f64, reference: DVec3, work: &Work) -> Result<(Self, f64)> {
        let reference = reference.try_normalize();
        let reference = reference.ok_or(Failure::NoOffsetDirection)?;
        match self {
            Self::Endless(form) => {
                let form = form.offset(distance, reference, AROUND_APEX, work)?;
                let tear = chord_segment::widest_jump(&form, AROUND_APEX, work)?;
                Ok((Self::Endless(form), tear))
            }
            Self::Bounded(path) => {
                let (path, tear) = path.offset(distance, reference, work)?;
                Ok((Self::Bounded(path), tear))
            }
        }
    }

    /// The whole curve, if it is bounded.
    pub fn path(&self) -> Option<&PiecewiseCurve> {
        match self {
            Self::Endless(_) => None,
            Self::Bounded(path) => Some(path),
        }
    }

    /// The point at a parameter value. A closed curve repeats; past the end of an open one, this is
    /// that end.
    pub fn point(&self, parameter: f64, tolerance: f64) -> DVec3 {
        match self {
            Self::Endless(form) => form.point(parameter),
            Self::Bounded(path) => path.point(path.place(path.wrapped(parameter, tolerance))),
        }
    }

    /// The range of the parameter, if `parameter` lies outside it by more than rounding explains.
    pub fn range_without(&self, parameter: f64, tolerance: f64) -> Option<[f64; 2]> {
        let path = self.path().filter(|path| !path.is_closed(tolerance))?;
        let [low, high] = path.domain();
        let slack = super::cut::PARAMETER_SLACK * (high - low);
        (!(low - slack..=high + slack).contains(&parameter)).then_some([low, high])
    }
}

impl ConicFrame {
    fn place(self, conic: fn(DVec3, DVec3) -> Equation, axes: [f64; 2]) -> SmoothCurve {
        SmoothCurve {
            origin: self.origin,
            equation: conic(axes[0] * self.x, axes[1] * self.y),
        }
    }
}
