//! Turns one span of a B-spline into Bézier spans that are safe to evaluate.

use glam::{DVec3, DVec4};

use super::bezier::{self, Bezier};
use super::smooth::{Equation, SmoothCurve};
use super::span::{Reparametrisation, Span};
use super::work::{Failure, Result, Work};

/// The largest ratio of two weights in one span. Wilder spans are cut up, because their parameter
/// would crowd most of the curve into a few floating-point values.
const TAME: f64 = 8.0;

/// Turns the control points of one span into Bézier points, by inserting the span's two knots.
/// `knots` has the degree's number of knots on each side of the span.
pub(super) fn bezier_points(mut points: Vec<DVec4>, knots: &[f64]) -> Vec<DVec4> {
    let degree = points.len() - 1;
    let (start, end) = (knots[degree - 1], knots[degree]);
    let blend = |pair: &[DVec4], low: f64, high: f64, at: f64| {
        (high - at) / (high - low) * pair[0] + (at - low) / (high - low) * pair[1]
    };
    for round in 1..=degree {
        for i in 0..=degree - round {
            points[i] = blend(&points[i..], knots[i + round - 1], knots[i + degree], start);
        }
    }
    for round in 1..=degree {
        for i in (round..=degree).rev() {
            points[i] = blend(&points[i - 1..], start, knots[degree + i - round], end);
        }
    }
    points
}

/// Appends a Bézier segment as spans whose weights are tame.
pub(super) fn push_tame(
    origin: DVec3,
    points: Vec<DVec4>,
    timing: Reparametrisation,
    work: &Work,
    spans: &mut Vec<Span>,
) -> Result<()> {
    if let [from, to] = points[..] {
        let skew = to.w / from.w;
        let (from, to) = (origin + from.project(), origin + to.project());
        spans.push(Span::straight(
            from,
            to,
            Reparametrisation { skew, ..timing },
        ));
        return Ok(());
    }
    let mut pending = vec![(points, timing)];
    while let Some((mut points, mut timing)) = pending.pop() {
        if !is_tame(&points) {
            timing.skew /= level(&mut points);
        }
        if !points
            .iter()
            .all(|point| point.is_finite() && point.w > 0.0)
        {
            return Err(Failure::NotFinite);
        }
        if is_tame(&points) {
            let equation = Equation::Bezier(Bezier::new(points.into()));
            work.room_for((spans.len() + 1) * equation.cost())?;
            let (form, range) = (SmoothCurve { origin, equation }, [0.0, 1.0]);
            spans.push(Span {
                form,
                range,
                timing,
            });
        } else {
            work.spend(points.len() * points.len() / 4)?;
            let [first, second] = bezier::halves(points);
            pending.push((second, timing.part(0.5, 1.0)));
            pending.push((first, timing.part(0.0, 0.5)));
        }
    }
    Ok(())
}

fn is_tame(points: &[DVec4]) -> bool {
    let weights = || points.iter().map(|point| point.w);
    weights().fold(0.0, f64::max) <= TAME * weights().fold(f64::INFINITY, f64::min)
}

/// Makes the first and last weights 1 by multiplying the i-th with a constant times ρ^i, which
/// changes the parametrisation and keeps the shape. Returns ρ.
fn level(points: &mut [DVec4]) -> f64 {
    let degree = points.len() - 1;
    let first = points[0].w;
    let ratio = (first / points[degree].w).powf((degree as f64).recip());
    let mut factor = first.recip();
    for point in points {
        *point *= factor;
        factor *= ratio;
    }
    ratio
}
