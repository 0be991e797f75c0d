//! The stretch of a curve between two marks: a trimmed curve, or an edge.

use glam::DVec3;

use super::curve::Curve;
use super::locate::Pass;
use super::piecewise::{self, PiecewiseCurve, Place};
use super::smooth::{Equation, SmoothCurve};
use super::span::{Reparametrisation, Span};
use super::turn::Turn;
use super::work::{Failure, Result, Work};

/// The share of a parameter's range that is put down to a writer's rounding.
pub(super) const PARAMETER_SLACK: f64 = 1e-6;

/// One end of a stretch.
#[derive(Clone, Copy, Debug)]
pub enum Mark {
    Parameter(f64),
    Point(DVec3),
}

/// How the marks lie on the curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Course {
    /// The curve leads from the first to the second in the given sense.
    AsGiven,
    /// The curve is open and leads there only in the other sense.
    Opposed,
    /// They are at one place, and the stretch has no length.
    Still,
}

#[derive(Debug)]
pub struct Stretch {
    /// It runs from the first mark to the second, and its parameter starts at 0.
    pub path: PiecewiseCurve,
    pub course: Course,
}

/// A way along a curve in the curve's own direction, unless its course is opposed.
struct Route {
    from: Place,
    to: Place,
    over_seam: bool,
    course: Course,
}

impl Curve {
    /// The stretch from the first mark to the second, with the curve's direction or against it. A
    /// point that is off the curve stands for the nearest point on it. Two equal points on a
    /// closed curve give one full turn.
    pub fn between(
        &self,
        mut marks: [Mark; 2],
        same_sense: bool,
        tolerance: f64,
        work: &Work,
    ) -> Result<Stretch> {
        if !same_sense {
            marks.reverse();
        }
        let (mut spans, course) = match self {
            Self::Endless(form) => form.between(marks, tolerance, work)?,
            Self::Bounded(path) => {
                let route = match marks {
                    [Mark::Parameter(from), Mark::Parameter(to)] => {
                        path.route_by_parameter(from, to, tolerance)
                    }
                    _ => path.route_by_search(marks, tolerance, work)?,
                };
                (path.follow(&route), route.course)
            }
        };
        if !same_sense {
            piecewise::reverse(&mut spans);
        }
        let path = PiecewiseCurve::from_zero(spans, work)?;
        Ok(Stretch { path, course })
    }
}

impl SmoothCurve {
    fn between(
        &self,
        marks: [Mark; 2],
        tolerance: f64,
        work: &Work,
    ) -> Result<(Vec<Span>, Course)> {
        let parameter = |mark| match mark {
            Mark::Parameter(parameter) => Ok(parameter),
            Mark::Point(point) => self.nearest_parameter(point, work),
        };
        let range @ [from, to] = [parameter(marks[0])?, parameter(marks[1])?];
        let same_point = match (marks, &self.equation) {
            ([Mark::Point(a), Mark::Point(b)], _) => a.distance(b) <= tolerance,
            (_, Equation::Line(step)) => *step == DVec3::ZERO,
            _ => false,
        };
        let course = match from < to {
            _ if same_point || from == to => Course::Still,
            true => Course::AsGiven,
            false => Course::Opposed,
        };
        let span = Span {
            form: self.clone(),
            range,
            timing: Reparametrisation::even(0.0, (to - from).abs()),
        };
        Ok((vec![span], course))
    }
}

impl PiecewiseCurve {
    /// The parameter value in the curve's range that means the same as `parameter`.
    pub(super) fn wrapped(&self, parameter: f64, tolerance: f64) -> f64 {
        let [low, high] = self.domain();
        if (low..=high).contains(&parameter) {
            parameter
        } else if high > low && self.is_closed(tolerance) {
            low + (parameter - low).rem_euclid(high - low)
        } else {
            parameter.max(low).min(high)
        }
    }

    fn route_by_parameter(&self, from: f64, to: f64, tolerance: f64) -> Route {
        let (start, mut end) = (self.wrapped(from, tolerance), self.wrapped(to, tolerance));
        let (mut over_seam, mut course) = (false, Course::AsGiven);
        if self.is_closed(tolerance) && from != to {
            if matches!(
                self.turn(from, to, tolerance),
                Turn::Full | Turn::LikelyFull
            ) {
                end = start;
            }
            over_seam = end <= start;
        } else if start == end {
            course = Course::Still;
        } else if start > end {
            course = Course::Opposed;
        }
        Route {
            from: self.place(start),
            to: self.place(end),
            over_seam,
            course,
        }
    }

    /// Where the curve passes a mark more than once, the shortest route in the given sense counts.
    fn route_by_search(&self, marks: [Mark; 2], tolerance: f64, work: &Work) -> Result<Route> {
        let closed = self.is_closed(tolerance);
        self.with_index(work, |index| {
            let passes = |mark| match mark {
                Mark::Point(point) => index.passes(self, point, tolerance, work),
                Mark::Parameter(parameter) => {
                    let place = self.place(self.wrapped(parameter, tolerance));
                    Ok(vec![index.pass_at(self, place)])
                }
            };
            let (starts, ends) = (passes(marks[0])?, passes(marks[1])?);
            work.spend(starts.len().saturating_mul(ends.len()))?;
            let period = closed.then(|| index.length());
            let pairs = starts.iter().flat_map(|a| ends.iter().map(move |b| (a, b)));
            let ranked = pairs.map(|(from, to)| {
                let (route, length) = route(from, to, period, tolerance);
                let loose = u8::from(from.is_loose) + u8::from(to.is_loose);
                ((route.course, loose), length, route)
            });
            let best = ranked.min_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
            best.map(|(.., route)| route).ok_or(Failure::NotFinite)
        })
    }

    fn follow(&self, route: &Route) -> Vec<Span> {
        let mut spans = Vec::new();
        if route.over_seam {
            let [start, end] = self.limits();
            self.push_between(route.from, end, &mut spans);
            self.push_between(start, route.to, &mut spans);
        } else if route.course == Course::Opposed {
            self.push_between(route.to, route.from, &mut spans);
            piecewise::reverse(&mut spans);
        } else {
            self.push_between(route.from, route.to, &mut spans);
        }
        if spans.is_empty() {
            spans.push(self.spans[route.from.span].part([route.from.u; 2]));
        }
        spans
    }
}

/// The route between two passes, and about how long it is. `period` is a closed curve's length.
fn route(from: &Pass, to: &Pass, period: Option<f64>, tolerance: f64) -> (Route, f64) {
    let ahead = to.along - from.along;
    let (to, over_seam, course, length) = match period {
        _ if ahead > tolerance => (to, false, Course::AsGiven, ahead),
        Some(period) if ahead < -tolerance && period + ahead > tolerance => {
            (to, true, Course::AsGiven, period + ahead)
        }
        Some(period) if period > tolerance => (from, true, Course::AsGiven, period),
        _ if ahead < -tolerance => (to, false, Course::Opposed, -ahead),
        _ => (to, false, Course::Still, 0.0),
    };
    let route = Route {
        from: from.place,
        to: to.place,
        over_seam,
        course,
    };
    (route, length)
}
