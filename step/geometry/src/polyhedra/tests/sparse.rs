use glam::DVec3;

use super::bodies::*;
use super::{askew, expect};
use crate::index::Tilted;
use crate::polyhedra::DefectKind::ShellMeetsItself;
use crate::polyhedra::outline::Outline;

#[test]
fn a_ring_misses_only_the_boxes_that_are_clear_of_it() {
    let motion = askew(DVec3::ONE);
    let shell = prism(&[regular(32, 50.0), regular(32, 46.0)], 1.0)
        .moved(&motion)
        .shell();
    let ring = Outline::of(shell.face(0), motion.direction(DVec3::Z), 1e-6);
    let misses = |x: f64, z: f64| {
        let turn = motion.axes.transpose();
        let centre = DVec3::new(x, 0.0, z) + turn * motion.origin;
        ring.misses(
            &Tilted {
                turn,
                corners: [centre - 0.5, centre + 0.5],
            },
            0,
        )
    };
    let across = [0.0, 45.8, 48.0, 50.2, 53.0].map(|x| misses(x, 1.2));
    assert_eq!(across, [true, false, false, false, true]);
    assert!(misses(48.0, 2.0) && misses(48.0, 0.0));
}

#[test]
fn a_dent_through_a_thin_face_is_found() {
    let chevron = vec![
        [0.0, 0.0],
        [90.0, 0.0],
        [90.0, 4.0],
        [4.0, 4.0],
        [4.0, 70.0],
        [0.0, 70.0],
    ];
    let dent = |z| [dented(chevron.clone(), 5.0, [2.0, 1.0, z])];
    expect(&dent(0.001), &[]);
    expect(&dent(0.0), &[ShellMeetsItself]);
}
