use std::f64::consts::{PI, TAU};

use super::super::{Course, Segment};
use super::*;

fn on_circle(degrees: f64) -> DVec3 {
    9.0 * xy((degrees * DEGREE).cos(), (degrees * DEGREE).sin())
}

#[test]
fn arcs_of_a_circle_by_parameter_and_by_point() {
    let circle = ellipse(DVec3::ZERO, 9.0, 9.0);
    let arcs = [
        (350.0, 10.0, true, 20.0),
        (350.0, 10.0, false, 340.0),
        (10.0, 350.0, false, 20.0),
        (-10.0, 370.0, true, 20.0),
        (0.0, 360.0, true, 360.0),
        (0.0, 360.0, false, 360.0),
        (360.0, 90.0, true, 90.0),
        (90.0, 0.0, true, 270.0),
        (45.0, 405.0, true, 360.0),
    ];
    for (from, to, sense, sweep) in arcs {
        let by_point = edge(&circle, on_circle(from), on_circle(to), sense);
        let mixed = [Mark::Point(on_circle(from)), Mark::Parameter(to)];
        let mixed = circle.between(mixed, sense, TOLERANCE, &work()).unwrap();
        for arc in [trim(&circle, from, to, sense), by_point, mixed] {
            assert_eq!(arc.course, Course::AsGiven);
            assert_close(length(&arc.path), 9.0 * sweep * DEGREE);
            assert_close(arc.path.domain()[1], sweep);
            let heading = if sense { 1.0 } else { -1.0 };
            assert_at(
                Curve::Bounded(arc.path).point(5.0, TOLERANCE),
                on_circle(from + 5.0 * heading),
            );
        }
    }
}

#[test]
fn a_rounded_degree_still_makes_a_full_turn() {
    let circle = Curve::ellipse(frame(DVec3::ZERO), [1.0; 2], 0.0174533, &work()).unwrap();
    assert_close(length(&trim(&circle, 0.0, 360.0, true).path), TAU);
}

#[test]
fn an_open_curve_tells_a_wrong_sense_and_a_stretch_of_no_length() {
    let line = Curve::line(DVec3::ZERO, xy(3.0, 4.0));
    let bent = Curve::Bounded(polyline(&[(0.0, 0.0), (3.0, 4.0), (6.0, 8.0), (9.0, 0.0)]));
    for curve in [line, bent] {
        let backwards = edge(&curve, xy(6.0, 8.0), xy(1.5, 2.0), true);
        assert_eq!(backwards.course, Course::Opposed);
        assert_at(backwards.path.ends()[0], xy(6.0, 8.0));
        assert_close(length(&backwards.path), 7.5);
        assert_eq!(trim(&curve, 2.0, 0.5, false).course, Course::AsGiven);
        assert_eq!(trim(&curve, 1.0, 1.0, true).course, Course::Still);
        assert_eq!(
            edge(&curve, xy(3.0, 4.0), xy(3.0, 4.0), true).course,
            Course::Still
        );
    }
}

#[test]
fn a_curve_that_passes_a_vertex_twice_makes_a_loop() {
    let alpha = polyline(&[(-5.0, 0.0), (3.0, 0.0), (0.0, 4.0), (0.0, -5.0)]);
    let alpha = Curve::Bounded(alpha);
    assert_close(
        length(&edge(&alpha, DVec3::ZERO, DVec3::ZERO, true).path),
        12.0,
    );
    assert_close(
        length(&edge(&alpha, xy(-5.0, 0.0), DVec3::ZERO, true).path),
        5.0,
    );
}

#[test]
fn points_far_out_on_endless_conics() {
    let hyperbola = Curve::hyperbola(frame(xy(1.0, 2.0)), [2.0, 0.5]);
    let parabola = Curve::parabola(frame(xy(1.0, 2.0)), -0.01);
    let beside = parabola.offset(0.5, DVec3::Z, &work()).unwrap().0;
    for (curve, from, to) in [
        (hyperbola, -0.25, 9.0),
        (parabola, -700.0, 0.1),
        (beside, -30.0, 55.0),
    ] {
        let found = edge(&curve, curve.point(from, 0.0), curve.point(to, 0.0), true);
        assert_close(found.path.domain()[1], to - from);
    }
}

#[test]
fn a_composite_adds_up_the_ranges_of_its_segments() {
    let leg = polyline(&[(9.0, -4.0), (9.0, 0.0)]);
    let arc = trim(&ellipse(DVec3::ZERO, 9.0, 9.0), 90.0, 0.0, false).path;
    let tail = polyline(&[(0.0, 9.0), (-8.0, 9.0)]);
    let segments = [
        (&leg, true, None),
        (&arc, false, None),
        (&tail, true, Some(4.0)),
    ];
    let segments = segments.map(|(path, same_sense, width)| Segment {
        path,
        same_sense,
        width,
    });
    let composite = Curve::Bounded(PiecewiseCurve::composite(&segments, &work()).unwrap());
    assert_at(composite.point(31.0, TOLERANCE), on_circle(30.0));
    assert_at(composite.point(92.0, TOLERANCE), xy(-2.0, 9.0));
    assert_eq!(composite.range_without(96.0, TOLERANCE), Some([0.0, 95.0]));

    let part = Curve::Bounded(trim(&composite, 92.0, 0.5, false).path);
    assert_close(length(part.path().unwrap()), 2.0 + 4.5 * PI + 2.0);
    assert_close(length(&trim(&part, 1.0, 31.0, true).path), 1.5 * PI);
}
