use std::f64::consts::PI;

use glam::{DMat3, DVec2, DVec3};

use super::*;
use crate::curves::{ConicFrame, Curve, Knots, SplineFault, Work};
use crate::{Budget, Similarity};

fn work() -> Work {
    Work::new(1 << 30, 1 << 30)
}

/// A rational saddle of degrees 3 and 5, with uneven knots along u.
fn saddle() -> SplineSurface {
    let grid = |value: &dyn Fn(f64, f64) -> DVec3| -> Vec<Vec<DVec3>> {
        (0..6)
            .map(|i| (0..7).map(|j| value(f64::from(i), f64::from(j))).collect())
            .collect()
    };
    let weights = grid(&|i, j| DVec3::splat(1.0 + 0.1 * (i * j).sin()));
    SplineSurface {
        degrees: [3, 5],
        points: grid(&|i, j| {
            DVec3::new(
                3.0 * i,
                2.0 * j,
                0.3 * (i - 2.0) * (j - 3.0) + (i + j).cos(),
            )
        }),
        knots: [
            Knots::Listed {
                multiplicities: vec![4, 1, 1, 4],
                values: vec![0.0, 0.3, 1.1, 2.0],
            },
            Knots::Uniform,
        ],
        weights: Some(
            weights
                .iter()
                .map(|row| row.iter().map(|it| it.x).collect())
                .collect(),
        ),
    }
}

fn each_kind() -> Vec<Surface> {
    let place = Similarity::new(DMat3::from_rotation_x(0.7), 1.0, DVec3::new(5.0, -2.0, 1.0));
    let frame = ConicFrame {
        origin: DVec3::new(9.0, 1.0, 0.0),
        x: DVec3::X,
        y: DVec3::Z,
    };
    let ellipse = Curve::ellipse(frame, [2.0, 3.0], 1.0, &work()).unwrap();
    let plain = [
        Surface::cone(place, 4.0, 0.4, 1.0),
        Surface::torus(place, [7.0, 2.0], TorusPart::Either, 1.0),
        Surface::extrusion(
            &Curve::hyperbola(frame, [2.0, 3.0]),
            DVec3::new(0.5, 2.0, 0.0),
            1e-6,
            &work(),
        )
        .unwrap(),
        Surface::revolution(&ellipse, [DVec3::ZERO, DVec3::Z], 1.0, 1e-6, &work()).unwrap(),
        Surface::spline(&saddle(), 1e-6, &work()).unwrap(),
    ];
    let offset = |surface: &Surface| {
        surface
            .offset(0.5, 1e-6)
            .unwrap()
            .offset(-0.3, 1e-6)
            .unwrap()
    };
    plain
        .iter()
        .flat_map(|surface| [surface.clone(), offset(surface)])
        .map(|it| sheet(&it))
        .collect()
}

fn sheet(surface: &Surface) -> Surface {
    surface
        .sheets(
            [DVec3::ZERO, DVec3::splat(20.0)],
            1e-6,
            &Budget::new(1 << 30),
        )
        .unwrap()
        .remove(0)
}

const PLACE: DVec2 = DVec2::new(0.8, 1.3);

#[test]
fn derivatives_agree_with_differences() {
    for surface in each_kind() {
        let at = surface.at(PLACE);
        for (step, derivative) in [(DVec2::X, at.du), (DVec2::Y, at.dv)] {
            let difference = (surface.at(PLACE + 1e-5 * step).point
                - surface.at(PLACE - 1e-5 * step).point)
                / 2e-5;
            assert!(difference.abs_diff_eq(derivative, 1e-7), "{surface:?}");
        }
    }
}

#[test]
fn offsets_add_up_along_the_normal() {
    for pair in each_kind().chunks(2) {
        let at = pair[0].at(PLACE);
        let expected = at.point + 0.2 * at.du.cross(at.dv).normalize();
        assert!(
            pair[1].at(PLACE).point.abs_diff_eq(expected, 1e-12),
            "{:?}",
            pair[0]
        );
    }
}

#[test]
fn a_point_beside_the_surface_is_traced_back() {
    for surface in each_kind() {
        let at = surface.at(PLACE);
        let foot = surface
            .foot(
                at.point + 0.01 * surface.normal(PLACE, &at),
                0.0,
                &Budget::new(1 << 30),
            )
            .unwrap();
        assert!(foot.at.point.abs_diff_eq(at.point, 1e-8), "{surface:?}");
    }
}

#[test]
fn a_bezier_surface_is_its_bernstein_polynomial() {
    let point = |i: f64, j: f64| DVec3::new(i, j, if i == 1.0 && j == 1.0 { 8.0 } else { 0.0 });
    let points = [0.0, 1.0, 2.0]
        .map(|i| [0.0, 1.0].map(|j| point(i, j)).to_vec())
        .to_vec();
    let spline = SplineSurface {
        degrees: [2, 1],
        points,
        knots: [Knots::Bezier, Knots::QuasiUniform],
        weights: None,
    };
    let at = Surface::spline(&spline, 1e-6, &work())
        .unwrap()
        .at(DVec2::new(0.25, 0.5));
    assert_eq!(
        at.point,
        DVec3::new(0.5, 0.5, 8.0 * (2.0 * 0.25 * 0.75) * 0.5)
    );
}

#[test]
fn the_normal_of_a_lemon_points_outwards() {
    let lemon = sheet(&Surface::torus(
        Similarity::scaling(1.0),
        [3.0, 5.0],
        TorusPart::Inner,
        1.0,
    ));
    let waist = DVec2::new(0.0, PI);
    let at = lemon.at(waist);
    assert!(at.point.abs_diff_eq(-2.0 * DVec3::X, 1e-14) && lemon.is_reversed);
    assert!(lemon.normal(waist, &at).abs_diff_eq(DVec3::X, 1e-14));
}

#[test]
fn faults_of_a_spline_name_their_place() {
    let mut spline = saddle();
    spline.degrees[1] = 7;
    spline
        .weights
        .iter_mut()
        .for_each(|weights| weights[2][4] = f64::NAN);
    let knots = "in v, degree 7 needs more than 7 control points, and there are 7".to_owned();
    let weights = "weight 5 of row 3 is NaN; it must be positive".to_owned();
    assert_eq!(
        spline.faults(),
        [SplineFault::Knots(knots), SplineFault::Weights(weights)]
    );
}
