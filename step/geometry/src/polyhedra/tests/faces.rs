use glam::DVec3;

use super::bodies::*;
use super::{examine, expect, flaws};
use crate::polyhedra::DefectKind::*;
use crate::polyhedra::Place;

fn plate(holes: &[Flat]) -> [Body; 1] {
    [prism(
        &[&[rectangle([0.0, 0.0], [40.0, 30.0])], holes].concat(),
        5.0,
    )]
}

fn edited(edit: impl Fn(&mut Patch)) -> [Body; 1] {
    let mut shells = plate(&[rectangle([5.0, 5.0], [9.0, 8.0])]);
    edit(&mut shells[0].0[0]);
    shells
}

#[test]
fn faces_may_be_concave_with_holes_and_collinear_vertices() {
    let u = [
        [0, 0],
        [9, 0],
        [9, 9],
        [6, 9],
        [6, 3],
        [3, 3],
        [3, 9],
        [0, 9],
    ];
    let u: Flat = u.iter().map(|point| point.map(f64::from)).collect();
    let holes = [
        rectangle([1.0, 1.0], [8.0, 2.0]),
        rectangle([7.0, 4.0], [8.0, 8.0]),
    ];
    let body = prism(&[&[u], &holes[..]].concat(), 2.0);
    expect(&[body.clone().split(|_| true)], &[]);
    expect(&[body], &[]);
}

#[test]
fn a_hole_may_be_very_near_the_edge_or_another_hole() {
    let holes = [
        rectangle([1e-5, 5.0], [9.0, 8.0]),
        rectangle([9.00001, 4.0], [12.0, 9.0]),
    ];
    expect(&plate(&holes), &[]);
}

#[test]
fn a_sliver_is_a_face_however_long() {
    let base = at_height(&[[0.0, 0.0], [1e4, 0.0], [7e3, 1e-5]], 0.0);
    expect(&[pyramid(&base, [5e3, 40.0, 30.0])], &[]);
}

#[test]
fn a_plane_must_pass_through_its_loops() {
    let lifted = |by: f64| edited(move |top| top.plane.as_mut().unwrap().point.z += by);
    expect(&lifted(5e-7), &[]);
    expect(&lifted(2e-6), &[LoopOffPlane]);
    let faults = examine(&lifted(0.25)).1;
    let found: Vec<_> = faults
        .iter()
        .map(|fault| (fault.place, fault.measured.value(1.0)))
        .collect();
    assert_eq!(
        found,
        [(Place::ring(0, 0), 0.25), (Place::ring(0, 1), 0.25)]
    );
}

#[test]
fn a_loop_without_a_plane_must_still_be_flat() {
    expect(&edited(|top| top.plane = None), &[]);
    let ring = [
        [0.0, 0.0, 0.0],
        [4.0, 0.0, 0.0],
        [4.0, 4.0, 1.0],
        [0.0, 4.0, 0.0],
    ];
    let mut body = pyramid(&ring.map(DVec3::from), [2.0, 2.0, 9.0]);
    body.0[0].plane = None;
    expect(&[body], &[LoopOffPlane]);
}

#[test]
fn a_loop_needs_edges_and_width() {
    expect(
        &edited(|top| top.loops[0].push(DVec3::Z * 5.0)),
        &[ShortEdge],
    );
    let line = at_height(&[[1.0, 1.0], [2.0, 2.0], [4.0, 4.0]], 5.0);
    expect(&edited(|top| top.loops[1] = line.clone()), &[LoopOnALine]);
}

#[test]
fn a_loop_may_not_cross_touch_or_retrace_itself() {
    expect(&edited(|top| top.loops[1].swap(0, 1)), &[LoopMeetsItself]);
    let point = |x, y| DVec3::new(x, y, 5.0);
    expect(
        &edited(|top| top.loops[0].insert(3, point(30.0, 0.0))),
        &[LoopMeetsItself],
    );
    expect(
        &edited(|top| top.loops[0].insert(1, point(45.0, 0.0))),
        &[LoopMeetsItself],
    );
    let unplaned = edited(|top| {
        top.loops = vec![[0, 2, 1, 3].map(|at| top.loops[0][at]).to_vec()];
        top.plane = None;
    });
    assert_eq!(flaws(&unplaned), [LoopMeetsItself]);
}

#[test]
fn loops_may_not_meet() {
    let hole = rectangle([5.0, 5.0], [9.0, 8.0]);
    expect(&plate(&[rectangle([35.0, 5.0], [45.0, 8.0])]), &[LoopsMeet]);
    expect(
        &plate(&[vec![[5e-7, 6.0], [4.0, 4.0], [4.0, 9.0]]]),
        &[LoopsMeet],
    );
    expect(
        &plate(&[hole, rectangle([9.0, 8.0], [11.0, 12.0])]),
        &[LoopsMeet],
    );
}

#[test]
fn holes_are_inside_the_outer_loop_only() {
    expect(
        &plate(&[rectangle([45.0, 5.0], [49.0, 8.0])]),
        &[InnerLoopOutside],
    );
    expect(&edited(|top| top.loops.swap(0, 1)), &[InnerLoopOutside]);
    let nested = [
        rectangle([5.0, 5.0], [19.0, 18.0]),
        rectangle([7.0, 7.0], [9.0, 9.0]),
    ];
    expect(&plate(&nested), &[InnerLoopNested]);
}

#[test]
fn one_wrong_flag_is_one_kind_of_fault_and_keeps_the_volume() {
    for (shells, expected) in [
        (
            edited(|top| top.loops[0].reverse()),
            &[OuterLoopReversed][..],
        ),
        (edited(|top| top.loops[1].reverse()), &[InnerLoopReversed]),
        (
            edited(Patch::flip_plane),
            &[OuterLoopReversed, InnerLoopReversed],
        ),
    ] {
        expect(&shells, expected);
        let volume = examine(&shells).0.measures(&super::STILL).volume;
        super::assert_close(volume.unwrap(), (1200.0 - 12.0) * 5.0);
    }
}
