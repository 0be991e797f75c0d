use glam::DVec3;

use super::bodies::*;
use super::{STILL, assert_close, examine, expect, flaws};
use crate::Measured;
use crate::polyhedra::DefectKind::*;
use crate::polyhedra::{Place, Polyhedron, Shell};

fn square() -> Flat {
    rectangle([0.0, 0.0], [8.0, 8.0])
}

#[test]
fn coplanar_neighbours_and_sharp_wedges_are_valid() {
    expect(&[dented(square(), 4.0, [3.0, 2.0, 4.0])], &[]);
    expect(
        &[prism(&[vec![[0.0, 0.0], [100.0, 0.0], [100.0, 1e-4]]], 7.0)],
        &[],
    );
    expect(
        &[pyramid(&at_height(&square(), 0.0), [3.0, 2.0, 1e-5])],
        &[],
    );
    expect(&[dented(square(), 4.0, [3.0, 2.0, 1e-5])], &[]);
}

#[test]
fn fans_and_many_sided_prisms_are_valid() {
    let ring = at_height(&regular(300, 50.0), 0.0);
    expect(&[pyramid(&ring, [10.0, 5.0, 40.0])], &[]);
    expect(
        &[fan(&ring, [0.0, 0.0, 0.01]).and(fan(&ring, [9.0, 0.0, 0.0]).flipped())],
        &[],
    );
    expect(
        &[prism(&[regular(300, 50.0), regular(100, 49.0)], 80.0)],
        &[],
    );
}

#[test]
fn a_missing_face_is_one_opening() {
    let mut body = cube(1.0, 3.0);
    body.0.remove(2);
    let (solid, faults) = examine(std::slice::from_ref(&body));
    assert_eq!((faults.len(), faults[0].measured), (1, Measured::Count(4)));
    let measures = solid.measures(&STILL);
    assert_eq!((measures.volume, measures.area), (None, Some(20.0)));
    expect(&[body], &[ShellOpen]);
}

#[test]
fn a_crack_is_open_once_it_is_wider_than_the_uncertainty() {
    let lifted = |by: f64| {
        let mut body = cube(1.0, 3.0);
        let lid = Body(vec![body.0.remove(0)]);
        [body.and(lid.shifted([0.0, 0.0, by]))]
    };
    expect(&lifted(5e-7), &[]);
    expect(&lifted(2e-6), &[ShellOpen]);
}

#[test]
fn a_vertex_in_one_face_of_an_edge_is_a_t_junction() {
    let mut body = cube(1.0, 3.0);
    body.0[0].loops[0].insert(1, DVec3::new(1.5, 1.0, 3.0));
    assert_close(
        examine(&[body.clone()]).0.measures(&STILL).volume.unwrap(),
        8.0,
    );
    expect(&[body], &[TJunction]);
}

#[test]
fn an_edge_has_two_faces() {
    expect(
        &[cube(0.0, 1.0).and(cube(0.0, 1.0).shifted([1.0, 1.0, 0.0]))],
        &[NonManifoldEdge],
    );
    let fin = indexed(
        &[[0.0; 3], [1.0, 0.0, 0.0], [0.0, -1.0, -1.0]],
        &[[0, 1, 2]],
    );
    expect(&[cube(0.0, 1.0).and(fin)], &[NonManifoldEdge]);
    let again = Body(cube(0.0, 1.0).0[..1].to_vec());
    expect(&[cube(0.0, 1.0).and(again)], &[NonManifoldEdge]);
}

#[test]
fn a_vertex_has_one_fan() {
    expect(&[cube(0.0, 1.0).and(cube(1.0, 3.0))], &[NonManifoldVertex]);
    let mut pinched = dented(square(), 4.0, [3.0, 2.0, 2.0]);
    pinched.0.remove(0);
    let below = fan(&at_height(&square(), 0.0), [3.0, 2.0, 2.0]).flipped();
    expect(&[pinched.and(below)], &[NonManifoldVertex]);
}

#[test]
fn a_shell_is_one_piece() {
    expect(&[cube(0.0, 1.0).and(cube(2.0, 4.0))], &[ShellDisconnected]);
    let hollow = [cube(0.0, 4.0).and(cube(1.0, 2.0).flipped())];
    expect(&hollow, &[ShellDisconnected]);
    assert_close(examine(&hollow).0.measures(&STILL).volume.unwrap(), 63.0);
}

#[test]
fn the_face_that_points_inwards_is_named() {
    for face in [0, 3] {
        let mut body = cube(1.0, 3.0);
        body.0[face].flip();
        let faults = examine(&[body.clone()]).1;
        assert_eq!((faults.len(), faults[0].place), (1, Place::face(face)));
        expect(&[body], &[FaceInward]);
    }
    expect(&[cube(1.0, 3.0).flipped()], &[ShellInsideOut]);
}

#[test]
fn a_projective_plane_has_one_side() {
    let points = [
        [0, 0, 9],
        [7, 1, 2],
        [2, 6, 3],
        [-5, 4, 1],
        [-6, -3, 2],
        [1, -7, 0],
    ];
    let cap = (0..5).map(|at| [0, 1 + at, 1 + (at + 1) % 5]);
    let band = (0..5).map(|at| [1 + at, 1 + (at + 1) % 5, 1 + (at + 3) % 5]);
    let faces: Vec<_> = cap.chain(band).collect();
    expect(
        &[indexed(&points.map(|point| point.map(f64::from)), &faces)],
        &[ShellOneSided],
    );
}

#[test]
fn a_dent_may_not_reach_the_other_side() {
    for outline in [square(), regular(40, 8.0)] {
        for depth in [-3.0, 0.0, 5e-7] {
            expect(
                &[dented(outline.clone(), 4.0, [3.0, 2.0, depth])],
                &[ShellMeetsItself],
            );
        }
    }
}

#[test]
fn faces_may_not_fold_onto_each_other() {
    expect(
        &[dented(square(), 4.0, [11.0, 2.0, 4.0])],
        &[ShellMeetsItself],
    );
    let corners = [[0.0; 3], [4.0, 0.0, 0.0], [4.0, 3.0, 0.0], [0.0, 3.0, 0.0]];
    let flat = indexed(&corners, &[[0, 2, 1], [0, 1, 3], [1, 2, 3], [2, 0, 3]]);
    expect(&[flat], &[ShellMeetsItself]);
    for sides in [3, 12] {
        let sheet = Body(vec![Patch::new(vec![at_height(&regular(sides, 5.0), 1.0)])]);
        expect(&[sheet.clone().and(sheet.flipped())], &[ShellMeetsItself]);
    }
}

#[test]
fn faces_may_not_cross_between_two_vertices_that_they_share() {
    let points = [
        [5, 0, 0],
        [-4, 0, 0],
        [0, 3, 0],
        [0, -2, 0],
        [0, 0, 6],
        [0, 0, -1],
    ];
    let crossing: [&[usize]; 2] = [&[0, 2, 1, 3], &[0, 5, 1, 4]];
    let others: [&[usize]; 4] = [&[2, 0, 4], &[1, 2, 4], &[0, 3, 5], &[3, 1, 5]];
    let points = points.map(|point| point.map(f64::from));
    let body = indexed(&points, &crossing).and(indexed(&points, &others));
    expect(&[body.clone().split(|_| true)], &[ShellMeetsItself]);
    expect(
        &[body.clone().split(|middle| middle.z == 0.0)],
        &[ShellMeetsItself],
    );
    expect(&[body], &[ShellMeetsItself]);
}

#[test]
fn a_fan_may_not_wind_twice_round_its_vertex() {
    for sides in [7, 201] {
        let turn = |at: i32| 2.0 * std::f64::consts::TAU * f64::from(at) / f64::from(sides);
        let radius = |at: i32| 10.0 + (turn(at) / 2.0 + 0.3).sin();
        let point = |at: i32| DVec3::new(turn(at).cos(), turn(at).sin(), 0.0) * radius(at);
        let ring: Vec<DVec3> = (0..sides).map(point).collect();
        let body = fan(&ring, [0.0, 0.0, 5.0]).and(fan(&ring, [0.0, 0.0, -5.0]).flipped());
        expect(&[body], &[ShellMeetsItself]);
    }
}

#[test]
fn a_shell_that_lacks_a_face_is_not_judged_as_a_whole() {
    let mut body = cube(0.0, 1.0);
    body.0[1].loops[0].truncate(2);
    assert_eq!(flaws(&[body.clone()]), []);
    assert_eq!(examine(&[body]).0.measures(&STILL).area, None);
    let (empty, faults) = Polyhedron::new(vec![Shell::default(); 2], 1e-6);
    assert_eq!((empty.measures(&STILL).volume, faults), (None, vec![]));
}
