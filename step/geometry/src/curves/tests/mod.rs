//! Expected values are closed forms, or mpmath quadrature at 25 digits or more where one says so.

mod crossings;
mod cuts;
mod limits;
mod measures;

use glam::{DAffine3, DVec3};

use super::cut::Stretch;
use super::{ConicFrame, Curve, Knots, Mark, PiecewiseCurve, Spline, Work};

const TOLERANCE: f64 = 1e-7;
const DEGREE: f64 = std::f64::consts::PI / 180.0;

fn work() -> Work {
    Work::shared_by(1)
}

fn xy(x: f64, y: f64) -> DVec3 {
    DVec3::new(x, y, 0.0)
}

fn points(pairs: &[(f64, f64)]) -> Vec<DVec3> {
    pairs.iter().map(|&(x, y)| xy(x, y)).collect()
}

fn frame(origin: DVec3) -> ConicFrame {
    let (x, y) = (DVec3::X, DVec3::Y);
    ConicFrame { origin, x, y }
}

fn ellipse(centre: DVec3, a: f64, b: f64) -> Curve {
    Curve::ellipse(frame(centre), [a, b], DEGREE, &work()).unwrap()
}

fn polyline(pairs: &[(f64, f64)]) -> PiecewiseCurve {
    PiecewiseCurve::polyline(&points(pairs), &work()).unwrap()
}

fn spline(
    degree: i64,
    points: Vec<DVec3>,
    knots: Knots,
    weights: Option<Vec<f64>>,
) -> PiecewiseCurve {
    let spline = Spline {
        degree,
        points,
        knots,
        weights,
    };
    spline.path(&work()).unwrap()
}

fn bezier(pairs: &[(f64, f64)]) -> PiecewiseCurve {
    spline(pairs.len() as i64 - 1, points(pairs), Knots::Bezier, None)
}

fn trim(curve: &Curve, from: f64, to: f64, same_sense: bool) -> Stretch {
    let marks = [from, to].map(Mark::Parameter);
    curve
        .between(marks, same_sense, TOLERANCE, &work())
        .unwrap()
}

fn edge(curve: &Curve, from: DVec3, to: DVec3, same_sense: bool) -> Stretch {
    let marks = [from, to].map(Mark::Point);
    curve
        .between(marks, same_sense, TOLERANCE, &work())
        .unwrap()
}

fn length(path: &PiecewiseCurve) -> f64 {
    path.mass(&work()).unwrap().length
}

fn bounds(path: &PiecewiseCurve, transform: DAffine3) -> [DVec3; 2] {
    let mut bounds = [DVec3::INFINITY, DVec3::NEG_INFINITY];
    path.widen(&mut bounds, &transform, &work()).unwrap();
    bounds
}

#[track_caller]
fn assert_close(found: f64, expected: f64) {
    let error = (found - expected).abs() / expected.abs();
    assert!(error < 1e-11, "{found} is not {expected}");
}

#[track_caller]
fn assert_at(found: DVec3, expected: DVec3) {
    assert!(
        found.distance(expected) < 1e-10,
        "{found} is not {expected}"
    );
}
