//! Curves of every kind, with the parametrisations of ISO 10303-42.

mod arc_length;
mod generate;
mod spline;
mod write;

use std::f64::consts::TAU;

use glam::DVec3;

use crate::frame::{Frame, axes_from};
pub(crate) use spline::{Knots, Spline};

/// A curve in coordinates of its own.
#[derive(Clone, Debug)]
pub(crate) enum Curve {
    /// The x axis. The parameter counts this magnitude.
    Line(f64),
    Circle,
    /// The second semi-axis. The first is 1.
    Ellipse(f64),
    /// The imaginary semi-axis. The real one is 1.
    Hyperbola(f64),
    /// The focal distance.
    Parabola(f64),
    Polyline(Vec<DVec3>),
    Spline(Spline),
    Offset {
        basis: Box<Curve>,
        distance: f64,
        guide: DVec3,
    },
    Replica {
        parent: Box<Curve>,
        mirrored: bool,
    },
    /// Its parameter runs from 0 to 1 here, which is not the standard's and is never written.
    Trimmed(Box<CurveSpan>),
    /// Each segment with its same_sense. Its parameter counts segments, and is never written.
    Composite {
        segments: Vec<(CurveSpan, bool)>,
        closed: bool,
    },
}

/// A stretch of a curve, in its place. The place does not mirror.
#[derive(Clone, Debug)]
pub(crate) struct CurveSpan {
    pub curve: Curve,
    pub from: f64,
    pub to: f64,
    pub place: Frame,
}

impl Curve {
    /// The point, and a direction of any length in which the curve goes on.
    fn at(&self, t: f64) -> (DVec3, DVec3) {
        let flat = |x, y, dx, dy| (DVec3::new(x, y, 0.0), DVec3::new(dx, dy, 0.0));
        match self {
            Self::Line(step) => flat(t * step, 0.0, 1.0, 0.0),
            Self::Circle => Self::Ellipse(1.0).at(t),
            Self::Ellipse(b) => flat(t.cos(), b * t.sin(), -t.sin(), b * t.cos()),
            Self::Hyperbola(b) => flat(t.cosh(), b * t.sinh(), t.sinh(), b * t.cosh()),
            Self::Parabola(a) => flat(a * t * t, 2.0 * a * t, a * t, *a),
            Self::Polyline(points) => {
                let index = (t as usize).min(points.len() - 2);
                let (from, to) = (points[index], points[index + 1]);
                (from.lerp(to, t - index as f64), to - from)
            }
            Self::Spline(spline) => spline.at(t),
            Self::Offset {
                basis,
                distance,
                guide,
            } => {
                let (point, tangent) = basis.at(t);
                (
                    point + guide.cross(tangent).normalize() * *distance,
                    tangent,
                )
            }
            Self::Replica { parent, mirrored } => {
                let ((point, tangent), flip) = (parent.at(t), flip(*mirrored));
                (flip.point(point), flip.direction(tangent))
            }
            Self::Trimmed(span) => span.at(t),
            Self::Composite { segments, .. } => {
                let index = (t as usize).min(segments.len() - 1);
                let ((span, same_sense), along) = (&segments[index], t - index as f64);
                span.at(if *same_sense { along } else { 1.0 - along })
            }
        }
    }

    /// The curve that gives this one its parameter.
    fn root(&self) -> &Self {
        match self {
            Self::Offset { basis: inner, .. } | Self::Replica { parent: inner, .. } => inner.root(),
            _ => self,
        }
    }

    /// The range of the parameter, unless the curve has no end.
    fn range(&self) -> Option<[f64; 2]> {
        match self.root() {
            Self::Circle | Self::Ellipse(_) => Some([0.0, TAU]),
            Self::Polyline(points) => Some([0.0, (points.len() - 1) as f64]),
            Self::Spline(spline) => Some(spline.range()),
            Self::Trimmed(_) => Some([0.0, 1.0]),
            Self::Composite { segments, .. } => Some([0.0, segments.len() as f64]),
            _ => None,
        }
    }

    /// Whether the parameter is an angle.
    pub(crate) fn is_periodic(&self) -> bool {
        matches!(self.root(), Self::Circle | Self::Ellipse(_))
    }

    /// Whether it has no corner, and [`Self::at`] gives its true tangent.
    fn can_be_offset(&self) -> bool {
        match self {
            Self::Polyline(_) | Self::Composite { .. } => false,
            Self::Spline(spline) => spline.is_smooth(),
            Self::Offset { basis, guide, .. } => guide.abs() == DVec3::Z && basis.is_plane(),
            Self::Replica { parent, .. } => parent.can_be_offset(),
            Self::Trimmed(span) => span.curve.can_be_offset(),
            _ => true,
        }
    }

    fn is_plane(&self) -> bool {
        match self.root() {
            Self::Spline(spline) => spline.points.iter().all(|point| point.z == 0.0),
            _ => true,
        }
    }

    /// The parameters at which it may not be analytic.
    fn joints(&self) -> Vec<f64> {
        match self.root() {
            Self::Polyline(points) => (0..points.len()).map(|index| index as f64).collect(),
            Self::Spline(spline) => spline.knots.clone(),
            Self::Trimmed(span) => span.joints(),
            Self::Composite { segments, .. } => {
                let joints = segments
                    .iter()
                    .enumerate()
                    .flat_map(|(index, (span, same_sense))| {
                        let place = move |along| {
                            index as f64 + if *same_sense { along } else { 1.0 - along }
                        };
                        span.joints().into_iter().map(place)
                    });
                joints.collect()
            }
            _ => Vec::new(),
        }
    }
}

fn flip(mirrored: bool) -> Frame {
    if mirrored {
        Frame::MIRROR
    } else {
        Frame::IDENTITY
    }
}

impl CurveSpan {
    pub(crate) fn new(curve: Curve, [from, to]: [f64; 2]) -> Self {
        Self {
            curve,
            from,
            to,
            place: Frame::IDENTITY,
        }
    }

    /// All of a curve that has ends.
    pub(crate) fn whole(curve: Curve) -> Self {
        let range = curve.range().unwrap_or([0.0, 1.0]);
        Self::new(curve, range)
    }

    pub(crate) fn straight(from: DVec3, to: DVec3) -> Self {
        Self::new(Curve::Line(1.0), [0.0, 1.0]).between(from, to, 0.0)
    }

    pub(crate) fn parameter(&self, fraction: f64) -> f64 {
        self.from + (self.to - self.from) * fraction
    }

    /// The stretch between two fractions of this one.
    pub(crate) fn part(&self, from: f64, to: f64) -> Self {
        Self {
            from: self.parameter(from),
            to: self.parameter(to),
            ..self.clone()
        }
    }

    fn at(&self, fraction: f64) -> (DVec3, DVec3) {
        let (point, tangent) = self.curve.at(self.parameter(fraction));
        (
            self.place.point(point),
            self.place.direction(tangent) * (self.to - self.from),
        )
    }

    /// The point at a fraction of the way.
    pub(crate) fn point(&self, fraction: f64) -> DVec3 {
        self.at(fraction).0
    }

    /// The fractions at which it may not be analytic, in order, from 0 to 1.
    fn joints(&self) -> Vec<f64> {
        let fractions = self
            .curve
            .joints()
            .into_iter()
            .map(|t| (t - self.from) / (self.to - self.from));
        let mut joints: Vec<f64> = fractions
            .filter(|fraction| (1e-12..1.0 - 1e-12).contains(fraction))
            .collect();
        joints.extend([0.0, 1.0]);
        joints.sort_by(f64::total_cmp);
        joints.dedup_by(|next, kept| *next - *kept < 1e-12);
        joints
    }

    pub(crate) fn moved(mut self, frame: &Frame) -> Self {
        self.place = frame.after(&self.place);
        self
    }

    /// Turned and scaled so that it runs between two points, and then twisted about its chord.
    pub(crate) fn between(self, start: DVec3, end: DVec3, twist: f64) -> Self {
        let own = chord_frame(self.point(0.0), self.point(1.0), 0.0);
        self.moved(&chord_frame(start, end, twist).after(&own.inverse()))
    }
}

/// Takes the unit step along x to a chord. Without twist, a chord in the plane z = 0 keeps z.
fn chord_frame(start: DVec3, end: DVec3, twist: f64) -> Frame {
    let x = (end - start).normalize();
    let guide = if x.z.abs() < 0.9 { DVec3::Z } else { DVec3::Y };
    let z = (guide - x * x.dot(guide)).normalize();
    let axes = axes_from(z * twist.cos() + x.cross(z) * twist.sin(), x);
    Frame {
        origin: start,
        axes,
        scale: start.distance(end),
    }
}
