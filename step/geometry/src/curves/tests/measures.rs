use std::f64::consts::{FRAC_1_SQRT_2, PI, SQRT_2, TAU};

use super::*;

/// The length of (t², t³) from 0 to t.
fn semicubical(t: f64) -> f64 {
    ((4.0 + 9.0 * t * t).powf(1.5) - 8.0) / 27.0
}

#[test]
fn ellipses_however_flat() {
    // 4·E(1 - b²), by mpmath.
    let perimeters = [
        (0.5, 4.844224110273838),
        (1e-3, 4.000015588104688),
        (1e-5, 4.000000002479844),
        (1e-9, 4.0),
    ];
    for (b, perimeter) in perimeters {
        let curve = ellipse(xy(1e9, -1e9), 1.0, b);
        assert_close(length(curve.path().unwrap()), perimeter);
        assert_close(
            length(&trim(&curve, -0.1, 179.9, true).path),
            perimeter / 2.0,
        );
    }
}

#[test]
fn a_parabola_and_its_centroid() {
    let arc = trim(&Curve::parabola(frame(DVec3::ZERO), 2.0), 0.0, 1.0, true).path;
    let mass = arc.mass(&work()).unwrap();
    assert_close(mass.length, 2.0 * (SQRT_2 + 1f64.asinh()));
    assert_close(
        mass.centroid.y * mass.length,
        16.0 * (2.0 * SQRT_2 - 1.0) / 3.0,
    );
}

#[test]
fn a_cusp_next_to_an_end() {
    // (t², t³) for t from a to b, by its blossoms.
    let (a, b) = (-0.002, 1.0);
    let blossom = |[r, s, t]: [f64; 3]| ((r * s + s * t + t * r) / 3.0, r * s * t);
    let path = bezier(&[[a, a, a], [a, a, b], [a, b, b], [b, b, b]].map(blossom));
    assert_close(length(&path), semicubical(a) + semicubical(b));
}

#[test]
fn a_parabola_raised_to_degree_200() {
    let n = 200.0;
    let raised = (0..=200)
        .map(f64::from)
        .map(|i| (i / n, i * (i - 1.0) / (n * (n - 1.0))));
    let path = bezier(&raised.collect::<Vec<_>>());
    assert_close(length(&path), (2.0 * 5f64.sqrt() + 2f64.asinh()) / 4.0);
}

#[test]
fn weights_that_only_change_the_pace_keep_a_quarter_circle() {
    for pace in [1.0, 1e-20, 1e20] {
        let weights = vec![1.0, FRAC_1_SQRT_2 * pace, pace * pace];
        let corner = points(&[(1.0, 0.0), (1.0, 1.0), (0.0, 1.0)]);
        let curve = Curve::Bounded(spline(2, corner, Knots::Bezier, Some(weights)));
        let mass = curve.path().unwrap().mass(&work()).unwrap();
        assert_close(mass.length, PI / 2.0);
        assert_at(mass.centroid, xy(2.0 / PI, 2.0 / PI));
        assert_close(
            length(&edge(&curve, xy(0.6, 0.8), DVec3::Y, true).path),
            0.6f64.asin(),
        );
    }
}

#[test]
fn wild_weights() {
    let control = points(&[(0.0, 0.0), (1.0, 3.0), (4.0, 4.0), (5.0, 0.0)]);
    let weights = [1e-6, 1e9, 1e3, 1e-8];
    let path = spline(3, control.clone(), Knots::Bezier, Some(weights.to_vec()));
    // By mpmath.
    assert_close(length(&path), 10.43559657266035);

    let curve = Curve::Bounded(path);
    for t in [1e-15, 1e-3, 0.5, 0.999999] {
        let s: f64 = 1.0 - t;
        let basis = [s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t];
        let sum: glam::DVec4 = (0..4)
            .map(|i| basis[i] * weights[i] * control[i].extend(1.0))
            .sum();
        assert!(
            curve.point(t, TOLERANCE).distance(sum.project()) < 1e-8,
            "at {t}"
        );
    }
}

#[test]
fn default_knots() {
    let control = || {
        points(&[
            (0.0, 0.0),
            (6.0, 12.0),
            (18.0, 6.0),
            (24.0, 24.0),
            (36.0, 0.0),
        ])
    };
    let cases = [
        (3, Knots::Uniform, 2.0, [(0.0, 7.0, 9.0), (2.0, 25.0, 17.0)]),
        (
            2,
            Knots::QuasiUniform,
            3.0,
            [(1.0, 12.0, 9.0), (3.0, 36.0, 0.0)],
        ),
        (2, Knots::Bezier, 2.0, [(0.5, 7.5, 7.5), (1.0, 18.0, 6.0)]),
    ];
    for (degree, knots, end, samples) in cases {
        let curve = Curve::Bounded(spline(degree, control(), knots, None));
        assert_eq!(curve.path().unwrap().domain(), [0.0, end]);
        for (parameter, x, y) in samples {
            assert_at(curve.point(parameter, TOLERANCE), xy(x, y));
        }
    }
}

fn offset(curve: &Curve, distance: f64, reference: DVec3) -> Curve {
    let (offset, tear) = curve.offset(distance, reference, &work()).unwrap();
    assert!(tear < 1e-9, "torn by {tear}");
    offset
}

#[test]
fn an_offset_of_a_convex_curve_adds_a_circle() {
    let outside = offset(&ellipse(DVec3::ZERO, 1.0, 0.5), -3.0, DVec3::Z);
    assert_close(
        length(outside.path().unwrap()),
        4.844224110273838 + 3.0 * TAU,
    );
    assert_at(
        bounds(outside.path().unwrap(), DAffine3::IDENTITY)[1],
        xy(4.0, 3.5),
    );

    let needle = offset(&ellipse(DVec3::ZERO, 1.0, 1e-3), -1.0, DVec3::Z);
    assert_close(length(needle.path().unwrap()), 4.000015588104688 + TAU);
}

#[test]
fn an_offset_keeps_its_side_in_a_mirror_and_changes_it_when_reversed() {
    let curve = ellipse(DVec3::ZERO, 2.0, 1.0);
    let mirror = DAffine3::from_scale(DVec3::new(3.0, -3.0, 3.0));
    let image = offset(&curve, -1.0, DVec3::Z)
        .replica(&mirror, &work())
        .unwrap();
    assert_at(image.point(90.0, TOLERANCE), xy(0.0, -6.0));

    let reversed = Curve::Bounded(trim(&curve, 90.0, 0.0, false).path);
    assert_at(
        offset(&reversed, 1.0, DVec3::Z).point(0.0, TOLERANCE),
        xy(0.0, 2.0),
    );
}

#[test]
fn an_offset_past_the_centre_of_curvature_runs_the_other_way() {
    let inverted = offset(&ellipse(DVec3::ZERO, 1.0, 0.5), 5.0, DVec3::Z);
    assert_at(inverted.point(0.0, TOLERANCE), xy(-4.0, 0.0));
    assert_at(
        offset(&inverted, 1.0, DVec3::Z).point(0.0, TOLERANCE),
        xy(-3.0, 0.0),
    );
}

#[test]
fn offsets_in_two_directions_of_a_twisted_cubic() {
    let control = [
        [0.0, 0.0, 0.0],
        [1.0, 0.0, 0.0],
        [2.0, 1.0, 0.0],
        [3.0, 3.0, 1.0],
    ];
    let cubic = spline(3, control.map(DVec3::from).to_vec(), Knots::Bezier, None);
    let once = offset(&Curve::Bounded(cubic), 0.25, DVec3::Z);
    let twice = offset(&once, -0.5, DVec3::new(0.0, 1.0, 3.0));
    // By mpmath, with numerical derivatives.
    assert_close(length(twice.path().unwrap()), 4.791379733711123);
    let end = DVec3::new(3.198603728173032, 2.857708053345337, 1.084698448509884);
    assert_at(twice.point(1.0, TOLERANCE), end);
}

#[test]
fn an_offset_where_repeated_control_points_stop_the_basis() {
    let control = [(0.0, 0.0), (0.0, 0.0), (1.0 / 3.0, 0.0), (1.0, 1.0)];
    let mut backwards = control;
    backwards.reverse();
    for (control, distance) in [(control, -2.0), (backwards, 2.0)] {
        let outside = offset(&Curve::Bounded(bezier(&control)), distance, DVec3::Z);
        assert_close(
            length(outside.path().unwrap()),
            semicubical(1.0) + 2.0 * 1.5f64.atan(),
        );
    }
}

#[test]
fn an_offset_tears_at_a_corner_and_where_the_tangent_meets_the_reference() {
    let corner = Curve::Bounded(polyline(&[(0.0, 0.0), (5.0, 0.0), (5.0, 5.0)]));
    assert_close(corner.offset(1.0, DVec3::Z, &work()).unwrap().1, SQRT_2);
    let circle = ellipse(DVec3::ZERO, 5.0, 5.0);
    assert!(circle.offset(1.0, xy(1.0, 0.3), &work()).unwrap().1 > 0.9);
}

#[test]
fn bounds_are_tight_under_a_similarity() {
    let turned = DAffine3::from_rotation_z(0.3) * DAffine3::from_scale(DVec3::splat(2.0));
    let (sin, cos) = 0.3f64.sin_cos();
    let reach = 2.0 * xy((3.0 * cos).hypot(sin), (3.0 * sin).hypot(cos));
    assert_at(
        bounds(ellipse(DVec3::ZERO, 3.0, 1.0).path().unwrap(), turned)[1],
        reach,
    );

    // y = 3t(1-t)(1-2t)·1e-3 has its extremes at ±1e-3/√12.
    let wave = bezier(&[(0.0, 0.0), (1.0, 1e-3), (2.0, -1e-3), (3.0, 0.0)]);
    let [low, high] = bounds(&wave, DAffine3::IDENTITY);
    assert_at(low, xy(0.0, -1e-3 / 12f64.sqrt()));
    assert_at(high, xy(3.0, 1e-3 / 12f64.sqrt()));

    let branch = trim(
        &Curve::hyperbola(frame(DVec3::ZERO), [2.0, 1.0]),
        -1.0,
        2.5,
        true,
    )
    .path;
    assert_at(
        bounds(&branch, DAffine3::IDENTITY)[0],
        xy(2.0, -1f64.sinh()),
    );
}

#[test]
fn an_outline_follows_its_curve() {
    let outline = ellipse(DVec3::ZERO, 5.0, 5.0)
        .path()
        .unwrap()
        .outline(&work())
        .unwrap();
    assert!((32..200).contains(&outline.len()));
    assert!(
        outline
            .iter()
            .all(|point| (point.length() - 5.0).abs() < 1e-12)
    );
}
