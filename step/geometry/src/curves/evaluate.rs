//! Points and derivatives of curves, for the surfaces and solids that are built on them.

use glam::DVec3;

use super::chord_segment::GENTLE;
use super::curve::Curve;
use super::piecewise::PiecewiseCurve;
use super::smooth::Equation;
use super::span::{Reparametrisation, Span};
use super::work::{Result, Work};

impl PiecewiseCurve {
    /// The point and the velocity at a *station*: the number of spans before it, with a fraction.
    pub(crate) fn at_station(&self, station: f64) -> (DVec3, DVec3) {
        let index = (station as usize).min(self.spans.len() - 1);
        let (span, fraction) = (&self.spans[index], station - index as f64);
        let [from, to] = span.range;
        let sample = span.form.at(from * (1.0 - fraction) + to * fraction);
        (
            span.form.origin + sample.point,
            sample.velocity * (to - from),
        )
    }

    /// Stations from the start to the end, between which the curve is smooth and gentle.
    pub(crate) fn stations(&self, work: &Work) -> Result<Vec<f64>> {
        let segments = self.segments(GENTLE, work)?;
        let ends = segments
            .iter()
            .map(|it| it.span as f64 + self.spans[it.span].fraction(it.range[1]));
        let mut stations: Vec<f64> = std::iter::once(0.0).chain(ends).collect();
        stations.dedup();
        stations.truncate(stations.len().max(2) - 1);
        stations.push(self.spans.len() as f64);
        Ok(stations)
    }

    pub(crate) fn is_straight(&self) -> bool {
        matches!(&*self.spans, [span] if matches!(span.form.equation, Equation::Line(_)))
    }

    /// About how far the curve gets from its start.
    pub(crate) fn reach(&self) -> f64 {
        let at = |share: f64| self.at_station(share * self.spans.len() as f64).0;
        [0.3, 0.5, 0.8]
            .map(|share| at(share).distance(at(0.0)))
            .into_iter()
            .fold(0.0, f64::max)
    }

    /// About the steps of work in one evaluation.
    pub(crate) fn cost(&self) -> usize {
        self.spans[0]
            .form
            .equation
            .cost()
            .max(self.spans[self.spans.len() / 2].form.equation.cost())
    }
}

impl Span {
    /// The first and second derivative of the form's parameter by the curve's.
    fn pace(&self, parameter: f64) -> [f64; 2] {
        let Reparametrisation { start, width, skew } = self.timing;
        let fraction = ((parameter - start) / width).clamp(0.0, 1.0);
        let divisor = skew * fraction + (1.0 - fraction);
        let first = (self.range[1] - self.range[0]) / width * skew / (divisor * divisor);
        [first, -2.0 * first * (skew - 1.0) / (divisor * width)]
    }
}

impl Curve {
    /// The point and the velocity at a value of the standard's parameter, or at the nearer end.
    pub(crate) fn derivatives(&self, parameter: f64) -> [DVec3; 2] {
        let (form, u, pace) = match self {
            Self::Endless(form) => (form, parameter, 1.0),
            Self::Bounded(path) => {
                let place = path.place(parameter);
                let span = &path.spans[place.span];
                (&span.form, place.u, span.pace(parameter)[0])
            }
        };
        let sample = form.at(u);
        [form.origin + sample.point, pace * sample.velocity]
    }

    pub(crate) fn acceleration(&self, parameter: f64) -> DVec3 {
        let (form, u, [pace, change]) = match self {
            Self::Endless(form) => (form, parameter, [1.0, 0.0]),
            Self::Bounded(path) => {
                let place = path.place(parameter);
                let span = &path.spans[place.span];
                (&span.form, place.u, span.pace(parameter))
            }
        };
        let series = form.equation.series(u, 3);
        2.0 * pace * pace * series[2] + change * series[1]
    }

    pub(crate) fn cost(&self) -> usize {
        match self {
            Self::Endless(form) => form.equation.cost(),
            Self::Bounded(path) => 1 + path.cost(),
        }
    }

    /// Rising values of the parameter, between which the curve is smooth and has no wave. They
    /// cover all of a bounded curve, and `range` of an endless one.
    pub(crate) fn joints(&self, [from, to]: [f64; 2]) -> Vec<f64> {
        let even = |start: f64, width: f64, parts: usize| {
            (0..parts).map(move |part| start + width * part as f64 / parts as f64)
        };
        match self {
            Self::Endless(form) => {
                let parts = if matches!(form.equation, Equation::Line(_)) {
                    1
                } else {
                    16
                };
                even(from, to - from, parts).chain([to]).collect()
            }
            Self::Bounded(path) => {
                let of_span = |span: &Span| {
                    let waves = span.form.equation.waves(span.range[1] - span.range[0]);
                    even(span.timing.start, span.timing.width, waves)
                };
                path.spans
                    .iter()
                    .flat_map(of_span)
                    .chain([path.domain()[1]])
                    .collect()
            }
        }
    }

    /// The parameter at which an endless curve comes nearest to a point. A bounded one gives its start.
    pub(crate) fn endless_parameter_near(&self, point: DVec3, work: &Work) -> Result<f64> {
        match self {
            Self::Endless(form) => form.nearest_parameter(point, work),
            Self::Bounded(path) => Ok(path.domain()[0]),
        }
    }
}
