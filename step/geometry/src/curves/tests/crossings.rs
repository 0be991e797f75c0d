use std::f64::consts::TAU;

use super::super::{Strand, crossings};
use super::*;

fn meetings_within(paths: &[PiecewiseCurve], work: &Work) -> Vec<DVec3> {
    let rounded = |point: DVec3| (point * 1e9).round() / 1e9;
    let strand = |path| Strand {
        path,
        vertices: path.ends().map(rounded),
    };
    let strands: Vec<Strand<'_>> = paths.iter().map(strand).collect();
    let found = crossings(&strands, TOLERANCE, work).unwrap();
    found.into_iter().map(|crossing| crossing.at).collect()
}

fn arc(centre: (f64, f64), radius: f64, from: f64, to: f64) -> PiecewiseCurve {
    trim(
        &ellipse(xy(centre.0, centre.1), radius, radius),
        from,
        to,
        true,
    )
    .path
}

#[test]
fn curves_that_only_share_ends_do_not_cross() {
    let axis = || polyline(&[(0.0, 0.0), (10.0, 0.0)]);
    let valid = [
        (
            "a tangent arc",
            vec![axis(), arc((0.0, 5.0), 5.0, 270.0, 360.0)],
        ),
        (
            "tangent circles",
            vec![
                arc((0.0, 5.0), 5.0, 270.0, 630.0),
                arc((0.0, 5.1), 5.1, 270.0, 630.0),
            ],
        ),
        (
            "an osculating cubic",
            vec![
                axis(),
                bezier(&[(0.0, 0.0), (1.0, 0.0), (2.0, 0.0), (3.0, 1.0)]),
            ],
        ),
        (
            "a sliver",
            vec![axis(), polyline(&[(0.0, 0.0), (10.0, 1e-6)])],
        ),
        (
            "a lens",
            vec![axis(), bezier(&[(0.0, 0.0), (5.0, 1e-4), (10.0, 0.0)])],
        ),
        (
            "two halves",
            vec![
                arc((0.0, 0.0), 5.0, 0.0, 180.0),
                arc((0.0, 0.0), 5.0, 180.0, 360.0),
            ],
        ),
        (
            "a near miss",
            vec![axis(), arc((5.0, 5.0 + 3e-7), 5.0, 200.0, 300.0)],
        ),
        (
            "a hairpin",
            vec![polyline(&[(0.0, 0.0), (10.0, 0.0), (0.0, 1e-5)])],
        ),
        (
            "a cusp",
            vec![bezier(&[(0.0, 0.0), (3.0, 3.0), (0.0, 3.0), (3.0, 0.0)])],
        ),
        (
            "a repeated point",
            vec![polyline(&[(0.0, 0.0), (1.0, 0.0), (1.0, 0.0), (1.0, 1.0)])],
        ),
        (
            "a flat ellipse",
            vec![trim(&ellipse(DVec3::ZERO, 100.0, 1e-3), 0.0, 360.0, true).path],
        ),
    ];
    for (name, paths) in valid {
        assert_eq!(meetings_within(&paths, &work()), [], "{name}");
    }
}

#[test]
fn curves_that_cross_touch_or_overlap_are_found() {
    let axis = || polyline(&[(0.0, 0.0), (10.0, 0.0)]);
    let invalid = [
        (
            "a cross",
            vec![axis(), polyline(&[(3.0, -1.0), (4.0, 1.0)])],
        ),
        ("a T", vec![axis(), polyline(&[(3.0, 0.0), (4.0, 1.0)])]),
        ("a touch", vec![axis(), arc((5.0, 5.0), 5.0, 200.0, 300.0)]),
        (
            "corners",
            vec![
                polyline(&[(0.0, 0.0), (1.0, 1.0), (0.0, 2.0)]),
                polyline(&[(2.0, 0.0), (1.0, 1.0), (2.0, 2.0)]),
            ],
        ),
        ("twins", vec![axis(), axis()]),
        (
            "twin arcs",
            vec![
                arc((0.0, 0.0), 5.0, 0.0, 100.0),
                arc((0.0, 0.0), 5.0, 0.0, 100.0),
            ],
        ),
        (
            "twin circles",
            vec![
                arc((0.0, 0.0), 5.0, 0.0, 360.0),
                arc((0.0, 0.0), 5.0, 0.0, 360.0),
            ],
        ),
        ("a part", vec![axis(), polyline(&[(0.0, 0.0), (4.0, 0.0)])]),
        (
            "a shared first leg",
            vec![axis(), polyline(&[(0.0, 0.0), (4.0, 0.0), (4.0, 4.0)])],
        ),
        (
            "a second meeting",
            vec![
                axis(),
                bezier(&[(0.0, 0.0), (3.0, 1.0), (6.0, -1.0), (10.0, 0.0)]),
            ],
        ),
        (
            "a way back",
            vec![polyline(&[(0.0, 0.0), (10.0, 0.0), (5.0, 0.0)])],
        ),
        (
            "a loop",
            vec![bezier(&[(0.0, 0.0), (6.0, 3.0), (-3.0, 3.0), (3.0, 0.0)])],
        ),
        (
            "an eight",
            vec![polyline(&[
                (0.0, 0.0),
                (2.0, 2.0),
                (2.0, 0.0),
                (0.0, 2.0),
                (0.0, 0.0),
            ])],
        ),
    ];
    for (name, paths) in invalid {
        assert_eq!(meetings_within(&paths, &work()).len(), 1, "{name}");
    }
}

fn wheel(count: usize) -> Vec<PiecewiseCurve> {
    let rim = |index: usize| {
        let (sin, cos) = (TAU * index as f64 / count as f64).sin_cos();
        (100.0 * cos, 100.0 * sin)
    };
    let sector = |index| [[(0.0, 0.0), rim(index)], [rim(index), rim(index + 1)]];
    (0..count)
        .flat_map(sector)
        .map(|ends| polyline(&ends))
        .collect()
}

fn hatching(count: usize) -> Vec<PiecewiseCurve> {
    let stroke = |index| polyline(&[(index as f64, 0.0), (index as f64 + 1e6, 1e6)]);
    (0..count).map(stroke).collect()
}

#[test]
fn hard_shapes_take_nearly_linear_work() {
    for shape in [wheel, hatching] {
        let [small, large] = [400, 4000].map(|count| {
            let work = work();
            let before = work.steps_left();
            assert_eq!(meetings_within(&shape(count), &work), []);
            before - work.steps_left()
        });
        assert!(large < 14 * small, "{small} steps, then {large}");
    }
}

#[test]
fn a_crossing_is_found_among_spokes() {
    let mut paths = wheel(200);
    paths.push(bezier(&[(0.0, 0.0), (20.0, 0.3), (50.0, 2.0)]));
    assert_eq!(meetings_within(&paths, &work()).len(), 1);
}

#[test]
fn meridians_meet_only_at_the_poles() {
    let meridian = |index: i32| {
        let turn = DAffine3::from_rotation_x(TAU * f64::from(index) / 80.0);
        arc((0.0, 0.0), 50.0, 0.0, 180.0)
            .transformed(&turn, &work())
            .unwrap()
    };
    assert_eq!(
        meetings_within(&(0..80).map(meridian).collect::<Vec<_>>(), &work()),
        []
    );
}
