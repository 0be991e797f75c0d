use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::super::{Failure, Segment, Strand, crossings};
use super::*;

#[test]
fn a_doubling_composite_runs_out_of_room() {
    let work = Work::new(1_000_000, 10_000);
    let double = |path: PiecewiseCurve, _| {
        let segment = |same_sense| Segment {
            path: &path,
            same_sense,
            width: None,
        };
        PiecewiseCurve::composite(&[segment(true), segment(false)], &work)
    };
    let doubled = (0..60).try_fold(polyline(&[(0.0, 0.0), (1.0, 0.0)]), double);
    assert_eq!(doubled.err(), Some(Failure::TooComplex));
}

#[test]
fn offsets_in_one_direction_nest_to_any_depth() {
    let work = work();
    let grow = |curve: Curve, _| curve.offset(-0.01, DVec3::Z, &work).unwrap().0;
    let grown = (0..300).fold(ellipse(DVec3::ZERO, 2.0, 1.0), grow);
    assert_at(grown.point(90.0, TOLERANCE), xy(0.0, 4.0));
}

fn wild_number() -> impl Strategy<Value = f64> {
    let odd = [
        0.0,
        1.0,
        1e-300,
        1e300,
        1e-30,
        1e30,
        f64::NAN,
        f64::INFINITY,
    ];
    prop_oneof![8 => -5.0..5.0, 1 => proptest::sample::select(odd.to_vec())]
}

/// Runs each operation on a curve of these numbers, and returns its length and its box.
fn exercise(kind: u8, n: [f64; 12], work: &Work) -> Result<(f64, [DVec3; 2], [DVec3; 2]), Failure> {
    let points: Vec<DVec3> = n.chunks(3).map(DVec3::from_slice).collect();
    let weights = Some(n[..4].iter().map(|it| it.abs()).collect());
    let spline = Spline {
        degree: 2,
        points: points.clone(),
        knots: Knots::Uniform,
        weights,
    };
    let mut curve = match kind % 6 {
        0 => Curve::line(points[0], points[1]),
        1 => Curve::ellipse(frame(points[0]), [n[3], n[4]], n[5].abs(), work)?,
        2 => Curve::parabola(frame(points[0]), n[3]),
        3 => Curve::hyperbola(frame(points[0]), [n[3], n[4]]),
        4 => Curve::Bounded(PiecewiseCurve::polyline(&points, work)?),
        _ => Curve::Bounded(spline.path(work)?),
    };
    if kind & 8 != 0 {
        curve = curve.offset(n[6], points[2], work)?.0;
    }
    let marks = [Mark::Point(points[3]), Mark::Parameter(n[7])];
    let path = curve.between(marks, kind & 16 != 0, TOLERANCE, work)?.path;
    let vertices = path.ends();
    crossings(
        &[Strand {
            path: &path,
            vertices,
        }],
        TOLERANCE,
        work,
    )?;
    let mut bounds = [DVec3::INFINITY, DVec3::NEG_INFINITY];
    path.widen(&mut bounds, &DAffine3::IDENTITY, work)?;
    Ok((path.mass(work)?.length, bounds, vertices))
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(42),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_numbers_give_a_failure_or_finite_measures(
        kind in 0..32u8,
        numbers in proptest::array::uniform12(wild_number()),
    ) {
        if let Ok((length, [low, high], ends)) = exercise(kind, numbers, &Work::new(20_000, 10_000)) {
            prop_assert!(length >= 0.0 && low.is_finite() && high.is_finite());
            prop_assert!(ends.iter().all(|end| end.clamp(low, high) == *end));
        }
    }

    #[test]
    fn an_edge_between_two_points_of_a_spline_is_the_trim_between_them(
        coordinates in proptest::array::uniform18(-9.0..9.0),
        weights in proptest::array::uniform6(0.05..20.0),
        (from, to) in (0.0..1.4, 1.5..3.0),
    ) {
        let points = coordinates.chunks(3).map(DVec3::from_slice).collect();
        let curve = Curve::Bounded(spline(3, points, Knots::QuasiUniform, Some(weights.to_vec())));
        let found = edge(&curve, curve.point(from, 0.0), curve.point(to, 0.0), true);
        prop_assert!((found.path.domain()[1] - (to - from)).abs() < 1e-9);
    }
}
