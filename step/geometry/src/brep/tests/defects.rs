//! One fault gives one defect.

use std::f64::consts::PI;
use std::sync::Arc;

use glam::{DMat3, DVec3};

use super::DefectKind::*;
use super::builder::{Builder, SurfaceForm};
use super::profile::{Piece, circle, profile, rectangle};
use super::*;
use crate::brep::{Element, Loop, Pcurve};
use crate::curves::Curve;

fn plate(form: SurfaceForm, holes: &[Vec<Piece>]) -> Brep {
    let profiles = [&[rectangle([0.0, 0.0], [30.0, 20.0])], holes].concat();
    Builder::new(form, false).prism(&profiles, [0.0, 5.0]).brep
}

/// Faces 0 to 3 are its sides, 4 its bore, 5 its bottom and 6 its top.
fn pierced() -> Brep {
    plate(SurfaceForm::Elementary, &[circle([10.0, 10.0], 4.0, -1.0)])
}

fn changed(mut brep: Brep, change: impl FnOnce(&mut Brep)) -> Brep {
    change(&mut brep);
    brep
}

fn reverse_loop(brep: &mut Brep, face: usize, bound: usize) {
    if let Loop::Edges(coedges) = &mut brep.faces[face].bounds[bound].course {
        coedges.reverse();
        coedges
            .iter_mut()
            .for_each(|coedge| coedge.is_forward ^= true);
    }
}

fn turn_over(brep: &mut Brep, face: usize) {
    brep.faces[face].same_sense ^= true;
    (0..brep.faces[face].bounds.len()).for_each(|bound| reverse_loop(brep, face, bound));
}

#[track_caller]
fn only(brep: Brep) -> (DefectKind, Element, f64) {
    let (_, defects) = inspect(brep);
    assert_eq!(defects.len(), 1, "{defects:#?}");
    (
        defects[0].kind,
        defects[0].at,
        (defects[0].measured.value(1.0) * 1e6).round() / 1e6,
    )
}

#[test]
fn a_gap_is_put_down_to_what_has_moved() {
    let moved = changed(pierced(), |brep| {
        brep.vertices[0] += DVec3::new(-3.0, -4.0, -1.0)
    });
    assert_eq!(only(moved), (VertexOffEdge, Element::Vertex(0), 5.0));
    for rise in [2e-6, 0.004, 1.0] {
        let motion = Similarity::new(DMat3::IDENTITY, 1.0, rise * DVec3::Z);
        let lift = |brep: &mut Brep| {
            brep.faces[6].surface = brep.faces[6]
                .surface
                .as_ref()
                .map(|it| Arc::new(it.replica(&motion)))
        };
        assert_eq!(
            only(changed(pierced(), lift)),
            (FaceOffEdges, Element::Face(6), rise)
        );
    }
    assert_eq!(
        kinds(changed(pierced(), |brep| brep.vertices[0].x -= 9e-7)),
        []
    );
}

#[test]
fn wrong_flags_are_told_apart() {
    let bore = Element::Face(4);
    assert_eq!(
        only(changed(pierced(), |brep| brep.faces[4].same_sense ^= true)),
        (NormalReversed, bore, 2.0)
    );
    assert_eq!(
        only(changed(pierced(), |brep| reverse_loop(brep, 0, 0))),
        (LoopsReversed, Element::Face(0), 1.0)
    );
    for (face, bound) in [(4, 0), (4, 1), (6, 0), (6, 1)] {
        let (kind, at, _) = only(changed(pierced(), |brep| reverse_loop(brep, face, bound)));
        assert_eq!((kind, at), (LoopReversed, Element::Bound(face, bound)));
    }
    assert_eq!(
        only(changed(pierced(), |brep| turn_over(brep, 1))),
        (FaceInward, Element::Face(1), 100.0)
    );
    assert_eq!(
        kinds(changed(pierced(), |brep| (0..7)
            .for_each(|face| turn_over(brep, face)))),
        [ShellInsideOut]
    );
    assert_eq!(
        only(changed(pierced(), |brep| brep.edges[0].same_sense = false)),
        (EdgeOpposed, Element::Edge(0), 30.0)
    );
    assert_eq!(
        kinds(changed(pierced(), |brep| brep.edges[12].same_sense = false)),
        [EdgeOnWrongArc]
    );
}

#[test]
fn a_solid_with_a_wrong_flag_is_still_measured() {
    let (solid, _) = inspect(changed(pierced(), |brep| brep.faces[4].same_sense ^= true));
    assert_close(
        solid.measures(&IN_PLACE).volume,
        3000.0 - 80.0 * PI,
        "volume",
    );
}

#[test]
fn the_wrong_arc_of_a_circle_is_named() {
    let rounded = profile(&[
        (0.0, 0.0, 0.0),
        (8.0, 0.0, 90.0),
        (10.0, 2.0, 0.0),
        (10.0, 9.0, 0.0),
        (0.0, 9.0, 0.0),
    ]);
    let brep = changed(
        Builder::plain().prism(&[rounded], [0.0, 5.0]).brep,
        |brep| brep.edges[1].same_sense = false,
    );
    assert_eq!(only(brep).1, Element::Edge(1));
}

#[test]
fn a_wrong_sense_on_a_closed_surface_is_named() {
    let groove = profile(&[
        (0.0, 0.0, 0.0),
        (10.0, 0.0, 0.0),
        (10.0, 3.0, 90.0),
        (6.0, 4.0, 0.0),
        (0.0, 4.0, 0.0),
    ]);
    let brep = changed(Builder::plain().lathe(&groove).brep, |brep| {
        brep.faces[2].same_sense ^= true
    });
    assert_eq!(only(brep).1, Element::Face(2));
    let fillet = profile(&[
        (0.0, 0.0, 0.0),
        (10.0, 0.0, 0.0),
        (10.0, 8.0, 90.0),
        (8.0, 10.0, 0.0),
        (0.0, 10.0, 0.0),
    ]);
    assert_eq!(
        kinds(changed(Builder::plain().lathe(&fillet).brep, |brep| {
            brep.faces[2].same_sense ^= true
        })),
        [FaceFoldsBack]
    );
}

#[test]
fn a_cap_with_the_wrong_sense_folds_back_into_its_cone() {
    let arc = (4.0_f64 / 3.0).atan().to_degrees();
    let nose = profile(&[
        (0.0, 0.0, 0.0),
        (13.0, 0.0, 0.0),
        (4.0, 12.0, arc),
        (0.0, 14.0, 0.0),
    ]);
    let brep = changed(Builder::plain().lathe(&nose).brep, |brep| {
        brep.faces[2].same_sense ^= true
    });
    let (kind, at, area) = only(brep);
    assert_eq!((kind, at), (FaceFoldsBack, Element::Face(2)));
    assert!((area - 80.0 * PI).abs() < 1e-5, "{area}");
}

#[test]
fn a_shell_must_be_closed_and_in_one_piece() {
    let without_top = changed(pierced(), |brep| {
        brep.shells[0].faces.end = brep.faces.pop().map_or(0, |_| 6)
    });
    assert_eq!(only(without_top), (ShellOpen, Element::Shell(0), 5.0));
    let two = |offset: f64| {
        let square = |at: f64| [rectangle([at, at], [at + 2.0, at + 2.0])];
        let mut brep = Builder::plain()
            .prism(&square(0.0), [0.0, 2.0])
            .prism(&square(offset), [2.0, 4.0])
            .brep;
        brep.shells.truncate(1);
        brep.shells[0].faces = 0..12;
        brep
    };
    assert_eq!(only(two(5.0)), (ShellDisconnected, Element::Shell(0), 2.0));
    assert_close(
        inspect(two(5.0)).0.measures(&IN_PLACE).volume,
        16.0,
        "volume",
    );
}

#[test]
fn one_loop_round_a_cylinder_bounds_nothing() {
    let defects = kinds(changed(pierced(), |brep| {
        brep.faces[4].bounds.pop();
        brep.faces[6].bounds.pop();
    }));
    assert_eq!(defects, [FaceUnbounded]);
}

#[test]
fn loops_must_nest_and_keep_apart() {
    let with = |holes: &[Vec<Piece>]| kinds(plate(SurfaceForm::Elementary, holes));
    let hole = |x: f64, radius: f64| circle([x, 10.0], radius, -1.0);
    assert_eq!(with(&[hole(40.0, 3.0)]), [InnerLoopOutside; 2]);
    assert_eq!(
        with(&[hole(10.0, 6.0), hole(11.0, 2.0)]),
        [InnerLoopNested; 2]
    );
    assert_eq!(with(&[hole(2.999, 3.0)]), [LoopsCross; 2]);
    assert_eq!(with(&[hole(3.0, 3.0)]), [LoopsTouch; 2]);
    assert_eq!(with(&[hole(3.00001, 3.0), hole(9.0001, 3.0)]), []);
    let bow_tie = profile(&[
        (0.0, 0.0, 0.0),
        (9.0, 0.0, 0.0),
        (2.0, 8.0, 0.0),
        (5.0, 9.0, 0.0),
    ]);
    assert_eq!(
        kinds(Builder::plain().prism(&[bow_tie], [0.0, 5.0]).brep),
        [LoopCrossesItself; 2]
    );
}

/// The faces meet in a closed curve that reaches no edge.
#[test]
fn a_dimple_may_not_pass_through_the_far_side() {
    for form in [
        SurfaceForm::Elementary,
        SurfaceForm::Swept,
        SurfaceForm::Spline,
    ] {
        let with_floor = |z: f64| {
            let cup = profile(&[
                (0.0, z, 0.0),
                (9.0, z, 0.0),
                (9.0, 5.0, 0.0),
                (5.0, 5.0, -90.0),
                (0.0, 0.0, 0.0),
            ]);
            kinds(Builder::new(form, false).lathe(&cup).brep)
        };
        let found = [1.0, 1e-3, 0.0, -1e-4].map(with_floor);
        assert_eq!(
            found,
            [vec![FacesCross], vec![FacesCross], vec![FacesTouch], vec![]],
            "{form:?}"
        );
    }
}

#[test]
fn voids_must_lie_inside_and_apart() {
    let with = |balls: &[(DVec3, f64)]| {
        let mut builder = Builder::plain().lathe(&rectangle([0.0, 0.0], [10.0, 20.0]));
        for &(origin, radius) in balls {
            builder.place.origin = origin;
            builder = builder.lathe(&profile(&[(0.0, -radius, 180.0), (0.0, radius, 0.0)]));
        }
        kinds(builder.brep)
    };
    let out = |distance: f64| DVec3::new(0.28 * distance, 0.96 * distance, 9.0);
    assert_eq!(with(&[(out(7.99), 2.0), (out(2.98), 3.0)]), []);
    assert_eq!(with(&[(out(8.01), 2.0)]), [FacesCross]);
    assert_eq!(with(&[(out(8.0), 2.0)]), [FacesTouch]);
    assert_eq!(with(&[(out(12.5), 2.0)]), [VoidOutside]);
    assert_eq!(with(&[(out(0.0), 40.0)]), [VoidOutside]);
    assert_eq!(with(&[(out(7.0), 2.0), (out(2.01), 3.0)]), [FacesCross]);
    assert_eq!(with(&[(out(3.0), 1.0), (out(2.0), 5.0)]), [VoidNested]);
}

#[test]
fn small_features_are_reported_once() {
    let chamfered = |size: f64| {
        let outline = profile(&[
            (0.0, 0.0, 0.0),
            (9.0 - 0.6 * size, 0.0, 0.0),
            (9.0, 0.8 * size, 0.0),
            (0.0, 7.0, 0.0),
        ]);
        Builder::plain().prism(&[outline], [0.0, 5.0]).brep
    };
    assert_eq!(
        only(chamfered(0.005)),
        (NarrowFace, Element::Face(1), 0.005)
    );
    assert_eq!(kinds(chamfered(0.01)), []);
}

#[test]
fn a_pcurve_must_give_the_points_of_its_edge() {
    let with = |height: f64, step: f64| {
        changed(pierced(), |brep| {
            let curve = Arc::new(Curve::line(DVec3::new(40.0, height, 0.0), step * DVec3::X));
            brep.edges[13].pcurves = vec![Pcurve {
                surface: brep.faces[4].surface.clone().unwrap(),
                curve,
            }];
        })
    };
    assert_eq!(kinds(with(5.0, -2.0)), []);
    assert_eq!(
        only(with(5.5, -2.0)),
        (PcurveOffEdge, Element::Pcurve(13, 0), 0.5)
    );
    assert_eq!(kinds(with(5.0, 1.0)), [PcurveReversed]);
}

#[test]
fn faces_may_not_lie_on_each_other() {
    // Two arms of a ring, whose ends meet over half of their height.
    let corners = [
        (2.0, 0.0),
        (9.0, 0.0),
        (9.0, 8.0),
        (6.0, 8.0),
        (6.0, 2.0),
        (4.0, 2.0),
        (4.0, 5.0),
        (6.0, 5.0),
        (6.0, 7.0),
        (2.0, 7.0),
    ];
    let hook = profile(&corners.map(|(x, y)| (x, y, 0.0)));
    assert_eq!(kinds(Builder::plain().lathe(&hook).brep), [FacesOverlap]);
    let flat = profile(&corners.map(|(x, y)| (9.0 - y, x, 0.0)));
    assert_eq!(kinds(Builder::plain().lathe(&flat).brep), [FacesOverlap]);
}

#[test]
fn a_vertex_has_one_fan_of_faces() {
    // Two funnels, whose tips meet in the middle of a cylinder.
    let bow_tie = profile(&[(0.0, 5.0, 0.0), (4.0, 0.0, 0.0), (4.0, 10.0, 0.0)]);
    let brep = Builder::new(SurfaceForm::Elementary, true)
        .lathe(&bow_tie)
        .brep;
    assert_eq!(only(brep), (NonManifoldVertex, Element::Vertex(0), 2.0));
}
