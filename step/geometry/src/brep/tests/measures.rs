//! Sound solids give no defect, and measures that are right to 1e-10 in every form.

use std::f64::consts::{PI, TAU};
use std::sync::Arc;

use glam::{DMat3, DVec2, DVec3};

use super::builder::{Builder, SurfaceForm};
use super::profile::{Piece, circle, integral, profile, reach, rectangle};
use super::*;
use crate::brep::Loop;
use crate::surfaces::{Surface, TorusPart};

const FORMS: [SurfaceForm; 4] = [
    SurfaceForm::Elementary,
    SurfaceForm::Swept,
    SurfaceForm::Spline,
    SurfaceForm::Offset,
];

fn oblique(origin: DVec3) -> Similarity {
    Similarity::new(
        DMat3::from_axis_angle(DVec3::new(2.0, -3.0, 6.0) / 7.0, 1.9),
        1.0,
        origin,
    )
}

/// Each form, with and without seams, upright and oblique.
fn builders() -> impl Iterator<Item = (Builder, String)> {
    let places = [IN_PLACE, oblique(DVec3::new(700.0, -30.0, 41.0))];
    let all = FORMS
        .into_iter()
        .flat_map(|form| [(form, false), (form, true)]);
    all.flat_map(move |(form, has_seams)| {
        places.map(|place| {
            let mut builder = Builder::new(form, has_seams);
            builder.place = place;
            (
                builder,
                format!("{form:?}, seams {has_seams}, at {}", place.origin),
            )
        })
    })
}

/// `reach` gives the greatest dot product of the solid, before it is placed, with a direction.
#[track_caller]
fn check(
    builder: Builder,
    (volume, area, centroid): (f64, f64, DVec3),
    reach: impl Fn(DVec3) -> f64,
    label: &str,
) {
    let place = builder.place;
    let found = measures_of_sound(builder.brep, label);
    assert_close(found.volume, volume, label);
    assert_close(found.area, area, label);
    assert_near(found.centroid, place.point(centroid), 1e-9, label);
    for (corner, side) in [-1.0, 1.0].into_iter().enumerate() {
        let sides = DVec3::AXES.map(|axis| side * reach(place.axes.transpose() * (side * axis)));
        assert_near(
            found.bounds.map(|it| it[corner]),
            place.origin + DVec3::from(sides),
            1e-9,
            label,
        );
    }
}

#[track_caller]
fn check_turned(pieces: &[Piece]) {
    let volume = integral(pieces, |at, ahead| PI * at.x * at.x * ahead.y);
    let area = integral(pieces, |at, ahead| TAU * at.x * ahead.length());
    let height = integral(pieces, |at, ahead| PI * at.x * at.x * at.y * ahead.y) / volume;
    let reach = |up: DVec3| reach(pieces, DVec2::new(up.truncate().length(), up.z));
    for (builder, label) in builders() {
        check(
            builder.lathe(pieces),
            (volume, area, height * DVec3::Z),
            reach,
            &label,
        );
    }
}

#[test]
fn a_cylinder_and_a_tube() {
    check_turned(&rectangle([0.0, 1.0], [4.0, 9.0]));
    check_turned(&rectangle([2.5, -1.0], [4.0, 30.0]));
}

#[test]
fn cones_with_and_without_an_apex() {
    check_turned(&profile(&[
        (0.0, 0.0, 0.0),
        (5.0, 0.0, 0.0),
        (0.0, 12.0, 0.0),
    ]));
    check_turned(&profile(&[
        (0.0, 2.0, 0.0),
        (4.0, 0.0, 0.0),
        (10.0, 8.0, 0.0),
        (0.0, 11.0, 0.0),
    ]));
}

#[test]
fn a_sphere_and_its_parts() {
    check_turned(&profile(&[(0.0, -7.0, 180.0), (0.0, 7.0, 0.0)]));
    check_turned(&profile(&[
        (0.0, -5.0, 90.0),
        (5.0, 0.0, 0.0),
        (5.0, 9.0, -90.0),
        (0.0, 4.0, 0.0),
    ]));
}

#[test]
fn a_torus_an_apple_and_a_lemon() {
    check_turned(&circle([10.0, 2.0], 3.0, 1.0));
    check_turned(&profile(&[(0.0, -3.0, 260.0), (0.0, 3.0, 0.0)]));
    check_turned(&profile(&[(0.0, -3.0, 100.0), (0.0, 3.0, 0.0)]));
}

#[test]
fn fillets_that_meet_their_neighbours_along_tangents() {
    let corners = [
        (0.0, 0.0, 0.0),
        (8.0, 0.0, 90.0),
        (10.0, 2.0, 0.0),
        (10.0, 3.0, 90.0),
        (9.0, 4.0, 0.0),
        (6.0, 4.0, -90.0),
        (4.0, 6.0, 0.0),
        (4.0, 9.0, 0.0),
        (0.0, 9.0, 0.0),
    ];
    check_turned(&profile(&corners));
}

#[test]
fn a_plate_with_round_ends_and_holes() {
    let outline = profile(&[
        (0.0, 0.0, 0.0),
        (20.0, 0.0, 180.0),
        (20.0, 10.0, -60.0),
        (0.0, 10.0, 250.0),
    ]);
    let slot = profile(&[
        (-4.0, 3.0, 0.0),
        (-4.0, 6.0, -180.0),
        (-2.0, 6.0, 0.0),
        (-2.0, 3.0, 0.0),
    ]);
    let profiles = [outline, circle([21.0, 5.0], 3.9, -1.0), slot];
    let all = profiles.concat();
    let base = integral(&all, |at, ahead| at.x * ahead.y);
    let x = integral(&all, |at, ahead| at.x * at.x / 2.0 * ahead.y) / base;
    let y = integral(&all, |at, ahead| -at.y * at.y / 2.0 * ahead.x) / base;
    let expected = (
        3.0 * base,
        2.0 * base + 3.0 * integral(&all, |_, ahead| ahead.length()),
        DVec3::new(x, y, 2.5),
    );
    let reach = |up: DVec3| reach(&all, up.truncate()) + up.z.max(4.0 * up.z);
    for (builder, label) in builders() {
        check(
            builder.prism(&profiles, [1.0, 4.0]),
            expected,
            reach,
            &label,
        );
    }
}

/// The rim of a cap then crosses the seam, passes through one pole or both, or just misses one.
#[test]
fn the_axis_of_a_sphere_may_point_any_way() {
    for degrees in [50.0_f64, 90.0, 140.0] {
        let (sin, cos) = degrees.to_radians().sin_cos();
        let cap = profile(&[
            (0.0, 5.0 * cos, 0.0),
            (5.0 * sin, 5.0 * cos, degrees),
            (0.0, 5.0, 0.0),
        ]);
        let depth = 5.0 - 5.0 * cos;
        for tilt in [
            10.0,
            degrees - 1e-5,
            degrees,
            degrees + 1e-3,
            90.0,
            180.0 - degrees,
            180.0,
        ] {
            for (azimuth, has_seams) in [(0.0, false), (0.0, true), (1.0, false), (PI, true)] {
                let mut brep = Builder::new(SurfaceForm::Elementary, has_seams)
                    .lathe(&cap)
                    .brep;
                let axes =
                    DMat3::from_rotation_z(azimuth) * DMat3::from_rotation_y(tilt.to_radians());
                brep.faces[1].surface = Some(Arc::new(Surface::sphere(
                    Similarity::new(axes, 1.0, DVec3::ZERO),
                    5.0,
                    1.0,
                )));
                let label =
                    format!("{degrees}°, tilted by {tilt}° towards {azimuth}, seams {has_seams}");
                let found = measures_of_sound(brep, &label);
                assert_close(
                    found.volume,
                    PI * depth * depth * (15.0 - depth) / 3.0,
                    &label,
                );
                assert_near(
                    found.bounds.map(|it| it[1].with_x(0.0).with_y(0.0)),
                    5.0 * DVec3::Z,
                    1e-9,
                    &label,
                );
            }
        }
    }
}

#[test]
fn a_vertex_loop_selects_a_whole_torus_and_a_horn_torus() {
    for major in [10.0, 3.0] {
        let mut brep = Builder::plain().lathe(&circle([10.0, 0.0], 3.0, 1.0)).brep;
        brep.edges.clear();
        brep.vertices[0] = DVec3::new(major + 3.0, 0.0, 0.0);
        brep.faces[0].bounds.truncate(1);
        brep.faces[0].bounds[0].course = Loop::Vertex(0);
        brep.faces[0].surface = Some(Arc::new(Surface::torus(
            IN_PLACE,
            [major, 3.0],
            TorusPart::Either,
            1.0,
        )));
        let found = measures_of_sound(brep, "whole");
        assert_close(found.volume, 2.0 * PI * PI * major * 9.0, "volume");
        assert_close(found.area, 4.0 * PI * PI * major * 3.0, "area");
    }
}

#[test]
fn voids_are_taken_away() {
    let ball = profile(&[(0.0, 1.0, 180.0), (0.0, 5.0, 0.0)]);
    let builder = Builder::plain()
        .lathe(&rectangle([0.0, 0.0], [10.0, 10.0]))
        .lathe(&ball)
        .lathe(&circle([6.0, 7.0], 1.0, 1.0));
    let found = measures_of_sound(builder.brep, "voids");
    assert_close(
        found.volume,
        1000.0 * PI - 32.0 * PI / 3.0 - 12.0 * PI * PI,
        "volume",
    );
}

#[test]
fn a_small_part_far_away_keeps_its_digits() {
    for form in [SurfaceForm::Elementary, SurfaceForm::Swept] {
        let mut builder = Builder::new(form, true);
        builder.place.origin = DVec3::new(1e9, -3e8, 5e8);
        let found = measures_of_sound(
            builder
                .lathe(&profile(&[
                    (0.0, 0.0, 0.0),
                    (0.5, 0.0, 0.0),
                    (0.5, 1.0, 90.0),
                    (0.0, 1.5, 0.0),
                ]))
                .brep,
            "far",
        );
        assert_close(found.volume, PI / 4.0 + PI / 12.0, "volume");
    }
}

#[test]
fn a_copy_may_be_turned_mirrored_and_scaled() {
    let (solid, _) = inspect(Builder::plain().lathe(&circle([10.0, 2.0], 3.0, 1.0)).brep);
    let swap = DMat3::from_cols(DVec3::Z, DVec3::Y, DVec3::X);
    let found = solid.measures(&Similarity::new(swap * -1.0, 2.0, DVec3::Y));
    assert_close(found.volume, 8.0 * 180.0 * PI * PI, "volume");
    assert_near(
        found.bounds.map(|it| it[0]),
        DVec3::new(-10.0, -25.0, -26.0),
        1e-9,
        "low",
    );
    assert_near(
        found.bounds.map(|it| it[1]),
        DVec3::new(2.0, 27.0, 26.0),
        1e-9,
        "high",
    );
}

#[test]
fn each_face_has_its_own_measures() {
    let dome = profile(&[(0.0, 0.0, 0.0), (4.0, 0.0, 90.0), (0.0, 4.0, 0.0)]);
    let (solid, _) = inspect(Builder::plain().lathe(&dome).brep);
    let [base, dome] = [0, 1].map(|face| solid.face(face, &IN_PLACE).unwrap());
    assert_eq!((base.normal, dome.normal), (Some(-DVec3::Z), None));
    assert_close(Some(dome.area), 32.0 * PI, "area");
    assert_near(Some(dome.centroid), 2.0 * DVec3::Z, 1e-10, "centroid");
    assert_near(
        dome.bounds.map(|it| it[1]),
        DVec3::splat(4.0),
        1e-10,
        "bounds",
    );
}

/// Flat strips lead from the thinner cylinder to the edges, and take back what the discs add.
#[test]
fn gaps_are_closed_before_the_volume_is_taken() {
    let mut brep = Builder::plain()
        .lathe(&rectangle([0.0, 0.0], [4.0, 9.0]))
        .brep;
    brep.faces[1].surface = Some(Arc::new(Surface::cone(IN_PLACE, 3.995, 0.0, 1.0)));
    let volume = inspect(brep).0.measures(&IN_PLACE).volume.unwrap();
    let expected = PI * 3.995 * 3.995 * 9.0;
    assert!(
        (volume / expected - 1.0).abs() < 1e-5,
        "{volume} is not {expected}"
    );
}
