//! The polyhedra that solids and voids start from. Each lies within the unit ball.

use std::f64::consts::{PI, TAU};

use glam::DVec3;

use super::shell::{Loop, Shell, reversed};
use super::{convex, outline, polycube};
use crate::choices::{Choices, Maker, PLAIN};

pub(super) fn generate(choices: Choices) -> Shell {
    let kinds: [(_, Maker<Shell>); 6] = [
        (PLAIN, tetrahedron),
        ("convex-body", convex::generate),
        ("prism", prism),
        ("star-body", star),
        ("polycube", polycube::generate),
        ("ring-body", ring),
    ];
    choices.pick(&kinds)(choices.at("body"))
}

pub(super) fn tetrahedron(choices: Choices) -> Shell {
    let corners = [
        [-0.4, -0.3, -0.2],
        [0.8, -0.3, -0.2],
        [-0.4, 0.6, -0.2],
        [-0.4, -0.3, 0.6],
    ];
    let mut shell = Shell::default();
    shell.add_points(
        corners
            .map(|corner| DVec3::from(corner.map(|value| value + choices.real(0.0, -0.06..0.06)))),
    );
    shell.add_face([0, 2, 1]);
    shell.add_cap(&[0, 1, 2], &[3]);
    shell
}

/// The far end of something that rises from an outline: the same outline, a smaller one or a point.
pub(super) fn top(outline: &[DVec3], height: f64, tapers: &[f64], choices: Choices) -> Vec<DVec3> {
    match choices.one_of(tapers) {
        0.0 => vec![DVec3::Z * height],
        taper => outline
            .iter()
            .map(|&corner| (corner * taper).with_z(height))
            .collect(),
    }
}

/// A prism, a frustum or a pyramid.
fn prism(choices: Choices) -> Shell {
    let outline: Vec<DVec3> = outline::generate(choices)
        .iter()
        .map(|&corner| corner * 0.8)
        .collect();
    let half = choices.real(0.4, 0.2..0.6);
    let mut shell = Shell::default();
    let base = shell.add_points(outline.iter().map(|corner| corner.with_z(-half)));
    let top = shell.add_points(top(&outline, half, &[1.0, 1.0, 0.6, 0.0], choices));
    shell.add_face(reversed(&base));
    shell.add_cap(&base, &top);
    shell
}

/// A triangulated globe whose corners are pushed in by different amounts. Its centre sees it all.
fn star(choices: Choices) -> Shell {
    let meridians = 4 + choices.count("more-corners", 2);
    let parallels = 1 + choices.count("more-corners", 2);
    let mut shell = Shell::default();
    let poles =
        shell.add_points([-1.0, 1.0].map(|side| DVec3::Z * side * choices.real(0.8, 0.4..1.0)));
    let mut ring = |parallel: usize| -> Loop {
        let (across, down) = (PI * (parallel + 1) as f64 / (parallels + 1) as f64).sin_cos();
        shell.add_points((0..meridians).map(|meridian| {
            let (sin, cos) = (TAU * meridian as f64 / meridians as f64).sin_cos();
            let plainest = if (meridian + parallel).is_multiple_of(2) {
                1.0
            } else {
                0.5
            };
            DVec3::new(across * cos, across * sin, -down) * choices.real(plainest, 0.4..1.0)
        }))
    };
    let rings: Vec<Loop> = (0..parallels).map(&mut ring).collect();
    shell.add_walls(&reversed(&rings[0]), &poles[..1]);
    for (lower, upper) in rings.iter().zip(&rings[1..]) {
        for here in 0..meridians {
            let next = (here + 1) % meridians;
            shell.add_face([lower[here], lower[next], upper[next]]);
            shell.add_face([lower[here], upper[next], upper[here]]);
        }
    }
    shell.add_walls(&rings[parallels - 1], &poles[1..]);
    shell
}

/// An outline swept around an axis: a hole with no inner loop.
fn ring(choices: Choices) -> Shell {
    let (section, segments) = (
        outline::generate(choices),
        3 + choices.count("more-corners", 2),
    );
    let mut shell = Shell::default();
    let mut station = |segment: usize| {
        let (sin, cos) = (TAU * segment as f64 / segments as f64).sin_cos();
        let place = |corner: &DVec3| {
            DVec3::new(cos, sin, 0.0) * (0.65 + 0.35 * corner.x) + DVec3::Z * 0.35 * corner.y
        };
        shell.add_points(section.iter().map(place))
    };
    let stations: Vec<Loop> = (0..segments).map(&mut station).collect();
    for (index, station) in stations.iter().enumerate() {
        shell.add_walls(&stations[(index + 1) % segments], station);
    }
    shell
}
