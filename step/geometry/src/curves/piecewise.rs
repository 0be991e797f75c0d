//! A bounded curve, as a list of spans.

use std::sync::{Arc, OnceLock};

use glam::{DAffine3, DVec3};

use super::chord_segment::{self, GENTLE};
use super::locate::Locator;
use super::smooth::Equation;
use super::span::{Reparametrisation, Span};
use super::work::{Failure, Result, Work};

/// One or more spans, end to end.
#[derive(Clone, Debug)]
pub struct PiecewiseCurve {
    pub(super) spans: Arc<[Span]>,
    /// Kept for a long curve once a point has been looked for on it.
    pub(super) index: OnceLock<Arc<Locator>>,
}

/// A point of a curve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Place {
    pub span: usize,
    /// The parameter of the span's form.
    pub u: f64,
}

/// A part of a composite curve.
pub struct Segment<'a> {
    pub path: &'a PiecewiseCurve,
    pub same_sense: bool,
    /// The width of the parameter's range, if it is not the curve's own.
    pub width: Option<f64>,
}

impl PiecewiseCurve {
    pub(super) fn new(spans: Vec<Span>, work: &Work) -> Result<Self> {
        work.store(spans.iter().map(|span| span.form.equation.cost()).sum())?;
        if spans.is_empty() || !spans.iter().all(Span::is_finite) {
            return Err(Failure::NotFinite);
        }
        Ok(Self {
            spans: spans.into(),
            index: OnceLock::new(),
        })
    }

    /// A curve whose parameter runs from 0 through the widths of the spans.
    pub(super) fn from_zero(mut spans: Vec<Span>, work: &Work) -> Result<Self> {
        let mut start = 0.0;
        for span in &mut spans {
            span.timing.start = start;
            start += span.timing.width;
        }
        Self::new(spans, work)
    }

    /// A polyline. Its parameter is 0 at the first point, and rises by 1 to each next.
    pub fn polyline(points: &[DVec3], work: &Work) -> Result<Self> {
        let leg =
            |ends: &[DVec3]| Span::straight(ends[0], ends[1], Reparametrisation::even(0.0, 1.0));
        Self::from_zero(points.windows(2).map(leg).collect(), work)
    }

    /// A composite curve. Its parameter runs from 0 through the ranges of the segments.
    pub fn composite(segments: &[Segment<'_>], work: &Work) -> Result<Self> {
        let count = segments.iter().map(|it| it.path.spans.len()).sum();
        work.room_for(count)?;
        let mut spans = Vec::with_capacity(count);
        for segment in segments {
            let first = spans.len();
            spans.extend_from_slice(&segment.path.spans);
            let added = &mut spans[first..];
            if !segment.same_sense {
                reverse(added);
            }
            let [low, high] = segment.path.domain();
            if let Some(width) = segment.width.filter(|_| high > low) {
                for span in added {
                    span.timing.width *= width / (high - low);
                }
            }
        }
        Self::from_zero(spans, work)
    }

    pub(crate) fn transformed(&self, transform: &DAffine3, work: &Work) -> Result<Self> {
        work.room_for(self.spans.len())?;
        let image = |span: &Span| Span {
            form: span.form.transformed(transform),
            ..*span
        };
        Self::new(self.spans.iter().map(image).collect(), work)
    }

    /// The offset, and the widest gap that it opens where this curve has a corner or a cusp.
    pub(super) fn offset(
        &self,
        distance: f64,
        reference: DVec3,
        work: &Work,
    ) -> Result<(Self, f64)> {
        let is_leg_of_no_length = |span: &&Span| matches!(span.form.equation, Equation::Line(along) if along == DVec3::ZERO);
        let (mut spans, mut tear) = (Vec::<Span>::new(), 0.0_f64);
        let mut last_ends: Option<[DVec3; 2]> = None;
        for basis in self.spans.iter().filter(|span| !is_leg_of_no_length(span)) {
            let distance = distance * basis.sense();
            let form = basis.form.offset(distance, reference, basis.range, work)?;
            let span = Span { form, ..*basis };
            let ([basis_start, basis_end], [start, end]) = (basis.ends(), span.ends());
            if let Some([basis_before, before]) = last_ends.replace([basis_end, end]) {
                tear = tear.max(before.distance(start) - basis_before.distance(basis_start));
            }
            tear = tear.max(chord_segment::widest_jump(&span.form, span.range, work)?);
            spans.push(span);
        }
        if spans.is_empty() {
            return Err(Failure::NoOffsetDirection);
        }
        Ok((Self::new(spans, work)?, tear))
    }

    /// About how many straight lines take as long to bound as this curve.
    pub fn weight(&self) -> usize {
        let weight = |span: &Span| match &span.form.equation {
            Equation::Line(_) => 1,
            Equation::Ellipse(..) => 8,
            equation => 100 * equation.cost(),
        };
        self.spans.iter().map(weight).sum()
    }

    /// The lowest and the highest value of the parameter.
    pub fn domain(&self) -> [f64; 2] {
        let last = self.spans[self.spans.len() - 1].timing;
        [self.spans[0].timing.start, last.start + last.width]
    }

    pub(super) fn limits(&self) -> [Place; 2] {
        [(0, 0), (self.spans.len() - 1, 1)].map(|(span, end)| Place {
            span,
            u: self.spans[span].range[end],
        })
    }

    /// The first and the last point.
    pub fn ends(&self) -> [DVec3; 2] {
        self.limits().map(|place| self.point(place))
    }

    /// The unit tangents at the first and the last point, or zero where the curve stands still.
    pub fn end_tangents(&self) -> [DVec3; 2] {
        self.limits().map(|place| {
            let span = &self.spans[place.span];
            let velocity = span.sense() * span.form.at(place.u).velocity;
            let moves = velocity.length() > 1e-12 * span.form.equation.size();
            if moves {
                velocity.normalize()
            } else {
                DVec3::ZERO
            }
        })
    }

    /// Whether this is one stretch of a line or conic, which cannot cross itself.
    pub(super) fn is_plain(&self) -> bool {
        matches!(&*self.spans, [span] if !matches!(span.form.equation, Equation::Bezier(_) | Equation::Offset(_)))
    }

    pub(super) fn is_closed(&self, tolerance: f64) -> bool {
        let [start, end] = self.ends();
        let noise = super::rounding(start) + 1e-14 * self.spans[0].form.equation.size();
        start.distance(end) <= tolerance.max(noise)
    }

    pub(super) fn point(&self, place: Place) -> DVec3 {
        self.spans[place.span].form.point(place.u)
    }

    /// The place of a parameter value, or the nearer end.
    pub(super) fn place(&self, parameter: f64) -> Place {
        if parameter >= self.domain()[1] {
            return self.limits()[1];
        }
        let before = |span: &Span| span.timing.start < parameter;
        let span = self.spans.partition_point(before).saturating_sub(1);
        Place {
            span,
            u: self.spans[span].local(parameter),
        }
    }

    /// Appends the spans from one place to a later one.
    pub(super) fn push_between(&self, from: Place, to: Place, spans: &mut Vec<Span>) {
        for (index, span) in (from.span..).zip(self.spans.iter().take(to.span + 1).skip(from.span))
        {
            let start = if index == from.span {
                from.u
            } else {
                span.range[0]
            };
            let end = if index == to.span {
                to.u
            } else {
                span.range[1]
            };
            if span.fraction(start) < span.fraction(end) {
                spans.push(span.part([start, end]));
            }
        }
    }

    /// Points along the curve, close enough for a picture.
    pub fn outline(&self, work: &Work) -> Result<Vec<DVec3>> {
        let segments = self.segments(GENTLE / 8.0, work)?;
        let ends = segments.iter().map(|segment| segment.ends[1]);
        Ok(std::iter::once(self.ends()[0]).chain(ends).collect())
    }
}

/// Turns a run of spans round.
pub(super) fn reverse(spans: &mut [Span]) {
    spans.reverse();
    spans.iter_mut().for_each(Span::reverse);
}
