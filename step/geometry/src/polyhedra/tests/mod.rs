//! Each test builds a solid, breaks at most one thing, and expects exactly that kind, wherever
//! the solid is placed and however its file might round it.

mod bodies;
mod exact;
mod faces;
mod measures;
mod random;
mod shells;
mod sparse;
mod voids;

use glam::{DMat3, DVec3};

use super::{Defect, DefectKind, Polyhedron};
use crate::Similarity;
use bodies::Body;

const UNCERTAINTY: f64 = 1e-6;
const STILL: Similarity = Similarity::scaling(1.0);

fn examine(shells: &[Body]) -> (Polyhedron, Vec<Defect>) {
    Polyhedron::new(shells.iter().map(Body::shell).collect(), UNCERTAINTY)
}

fn flaws(shells: &[Body]) -> Vec<DefectKind> {
    let mut flaws: Vec<DefectKind> = examine(shells).1.iter().map(|fault| fault.kind).collect();
    flaws.sort();
    flaws.dedup();
    flaws
}

fn askew(origin: DVec3) -> Similarity {
    let axes = DMat3::from_axis_angle(DVec3::new(2.0, -3.0, 6.0) / 7.0, 0.9);
    Similarity::new(axes, 1.0, origin)
}

/// The solid as it is, turned, turned and far away, and with each use of a point a little off.
fn poses(shells: &[Body]) -> [(&'static str, Vec<Body>); 4] {
    let each = |change: &dyn Fn(Body) -> Body| shells.iter().cloned().map(change).collect();
    let (near, far) = (askew(DVec3::ZERO), askew(DVec3::new(1e7, -3e6, 5e6)));
    [
        ("as given", shells.to_vec()),
        ("turned", each(&|body| body.moved(&near))),
        ("far away", each(&|body| body.moved(&far))),
        (
            "rounded",
            each(&|body| body.moved(&near).shaken(UNCERTAINTY / 20.0)),
        ),
    ]
}

#[track_caller]
fn expect(shells: &[Body], expected: &[DefectKind]) {
    for (pose, shells) in poses(shells) {
        assert_eq!(
            flaws(&shells),
            expected,
            "{pose}: {:?}",
            examine(&shells).1.first()
        );
    }
}

#[track_caller]
fn assert_close(found: f64, expected: f64) {
    let error = (found - expected).abs();
    assert!(error <= 1e-12 * expected.abs(), "{found} is not {expected}");
}
