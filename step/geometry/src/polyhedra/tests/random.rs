//! Random solids on a small grid, where faces often touch or share a plane, against brute force.

use std::collections::BTreeMap;

use glam::DVec3;
use proptest::prelude::{Rng, RngExt};
use proptest::test_runner::{RngAlgorithm, TestRng};

use super::bodies::*;
use super::exact::{self, Triangle};
use super::{flaws, poses};
use crate::polyhedra::DefectKind::{self, *};
use crate::polyhedra::facet::area_vector;

/// Runs `trials` solids, and demands that each kind of outcome came up often.
fn compare(
    trials: usize,
    kinds: usize,
    draw: impl Fn(&mut TestRng) -> Option<(Vec<Body>, Vec<DefectKind>)>,
) {
    let mut random = TestRng::deterministic_rng(RngAlgorithm::XorShift);
    let mut seen = BTreeMap::<Vec<DefectKind>, usize>::new();
    let solids = std::iter::repeat_with(|| draw(&mut random)).flatten();
    for (trial, (shells, expected)) in solids.take(trials).enumerate() {
        let (pose, posed) = &poses(&shells)[trial % 4];
        assert_eq!(flaws(posed), expected, "trial {trial}, {pose}: {shells:?}");
        *seen.entry(expected).or_default() += 1;
    }
    assert!(
        seen.values().filter(|&&count| count >= 5).count() >= kinds,
        "{seen:?}"
    );
}

fn grid_point(random: &mut impl Rng, reach: i32) -> DVec3 {
    DVec3::from([(); 3].map(|()| f64::from(random.random_range(-reach..=reach))))
}

fn triangles(body: &Body) -> Vec<Triangle> {
    let rings = body.0.iter().map(|patch| &patch.loops[0]);
    rings.map(|ring| [ring[0], ring[1], ring[2]]).collect()
}

/// Gives some edges a vertex in the middle, which makes their faces areas instead of convex pieces.
fn with_some_areas(body: Body, random: &mut impl Rng) -> Body {
    let share = [0.0, 0.3, 1.1][random.random_range(0..3)];
    body.split(|middle| middle.dot(DVec3::new(13.7, 29.3, 47.1)).sin().abs() < share)
}

/// Two fans over a ring, and the kind that brute force finds in them.
fn spindle(ring: &[DVec3], tips: [DVec3; 2]) -> Option<(Body, Vec<DefectKind>)> {
    let body = fan(ring, tips[0].into()).and(fan(ring, tips[1].into()).flipped());
    let (points, all) = ([ring, &tips].concat(), triangles(&body));
    let repeats = (0..points.len()).any(|at| points[..at].contains(&points[at]));
    if repeats || body.0.iter().any(|patch| patch.plane.is_none()) {
        return None;
    }
    let meets = |at: usize| {
        all[..at]
            .iter()
            .any(|&other| exact::triangles_meet(all[at], other))
    };
    let volume: f64 = all.iter().map(|[a, b, c]| a.dot(b.cross(*c))).sum();
    let kind = match (0..all.len()).any(meets) {
        true => Some(ShellMeetsItself),
        false => (volume < 0.0).then_some(ShellInsideOut),
    };
    Some((body, kind.into_iter().collect()))
}

#[test]
fn shells_meet_themselves_when_brute_force_says_so() {
    compare(1500, 3, |random| {
        let ring: Vec<DVec3> = (0..random.random_range(3..6))
            .map(|_| grid_point(random, 2))
            .collect();
        let (body, expected) = spindle(&ring, [(); 2].map(|()| grid_point(random, 2)))?;
        let split = with_some_areas(body.clone(), random);
        // Where a new vertex falls on another, the shell is no manifold: a kind that comes first.
        let pinched = flaws(std::slice::from_ref(&split))
            .iter()
            .any(|kind| matches!(kind, NonManifoldVertex | NonManifoldEdge));
        Some((
            vec![if pinched && expected == [ShellMeetsItself] {
                body
            } else {
                split
            }],
            expected,
        ))
    });
}

#[test]
fn the_tree_misses_no_contact_in_a_large_fan() {
    compare(30, 2, |random| {
        let mut ring: Vec<DVec3> = at_height(&regular(48, 40.0), 0.0)
            .iter()
            .map(|point| point.round())
            .collect();
        for _ in 0..12 {
            ring[random.random_range(0..48)] += grid_point(random, 9) * DVec3::new(1.0, 1.0, 0.0);
        }
        let tips = [30.0, -30.0].map(|z| grid_point(random, 12) + DVec3::Z * z);
        spindle(&ring, tips).map(|(body, expected)| (vec![body], expected))
    });
}

fn sound_spindle(random: &mut impl Rng, reach: i32, centre: DVec3) -> Body {
    loop {
        let mut point = || grid_point(random, reach) + centre;
        let ring = [(); 4].map(|()| point());
        if let Some((body, _)) =
            spindle(&ring, [point(), point()]).filter(|(_, flaws)| flaws.is_empty())
        {
            return body;
        }
    }
}

#[test]
fn voids_are_judged_as_brute_force_judges_them() {
    compare(600, 3, |random| {
        let outer = sound_spindle(random, 14, DVec3::ZERO);
        let centre = triangles(&outer).as_flattened().iter().sum::<DVec3>() / 24.0;
        let void = sound_spindle(random, 1, centre.round());
        // Brute force lets triangles share vertices, which two shells may not.
        let meet = |&a: &Triangle| {
            let shares = |b: &Triangle| a.iter().any(|point| b.contains(point));
            triangles(&outer)
                .iter()
                .any(|b| shares(b) || exact::triangles_meet(a, *b))
        };
        let expected = match triangles(&void).iter().any(meet) {
            true => vec![VoidMeetsOuter],
            false if exact::encloses(&triangles(&outer), triangles(&void)[0][0]) => vec![],
            false => vec![VoidOutside],
        };
        Some((
            [outer, void]
                .map(|body| with_some_areas(body, random))
                .into(),
            expected,
        ))
    });
}

/// What brute force finds in the loops of a face, none of which meets itself.
fn loop_flaws(loops: &[Vec<DVec3>]) -> Vec<DefectKind> {
    let meet = |a: &[DVec3], b: &[DVec3]| {
        exact::sides(a).any(|edge| exact::sides(b).any(|other| exact::segments_meet(edge, other)))
    };
    let inside = |ring: usize, other: usize| exact::encircles(&loops[other], loops[ring][0]);
    if (0..3).any(|at| meet(&loops[at], &loops[(at + 1) % 3])) {
        return vec![LoopsMeet];
    }
    let kind = |ring: usize| match (inside(ring, 0), inside(ring, 3 - ring)) {
        (_, true) if !inside(0, 3 - ring) => Some(InnerLoopNested),
        (false, _) => Some(InnerLoopOutside),
        (true, _) => None,
    };
    let flaws: std::collections::BTreeSet<DefectKind> =
        [1, 2].into_iter().filter_map(kind).collect();
    flaws.into_iter().collect()
}

#[test]
fn plates_with_holes_are_judged_as_brute_force_judges_them() {
    compare(800, 4, |random| {
        let mut loops = [(6, 16), (4, 4), (3, 1)].map(|(corners, reach)| {
            let centre = grid_point(random, 3);
            let mut ring: Vec<DVec3> = (0..corners)
                .map(|_| (grid_point(random, reach) + centre).with_z(0.0))
                .collect();
            if area_vector(&ring).z < 0.0 {
                ring.reverse();
            }
            ring
        });
        let sound = |ring: &Vec<DVec3>| {
            area_vector(ring).z > 0.0 && exact::sides(ring).all(|[a, b]| a != b)
        };
        let simple = loops.iter().all(|ring| exact::is_simple(ring));
        if !loops.iter().all(sound) || (!simple && random.random_range(0..100) > 0) {
            return None;
        }
        let expected = if simple {
            loop_flaws(&loops)
        } else {
            vec![LoopMeetsItself]
        };
        let flat = loops
            .each_mut()
            .map(|ring| ring.iter().map(|point| [point.x, point.y]).collect());
        Some((vec![prism(&flat, 3.0)], expected))
    });
}
