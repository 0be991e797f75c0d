//! Simple polygons.

use std::f64::consts::TAU;

use glam::DVec3;

use crate::choices::{Choices, PLAIN};

/// An anticlockwise polygon in the plane z = 0, within the unit disc.
pub(super) fn generate(choices: Choices) -> Vec<DVec3> {
    let choices = choices.at("outline");
    let kinds: [(_, fn(Choices) -> _); 4] = [
        (PLAIN, convex),
        (PLAIN, convex),
        ("non-convex-face", star),
        ("non-convex-face", comb),
    ];
    choices.pick(&kinds)(choices)
}

/// Corners in the order of their angles, so that no two sides cross.
fn around(corners: usize, radius: impl Fn(usize) -> f64, choices: Choices) -> Vec<DVec3> {
    let corner = |index: usize| {
        let angle =
            (index as f64 + choices.nth(index).real(0.0, -0.15..0.15)) * TAU / corners as f64;
        DVec3::new(angle.cos(), angle.sin(), 0.0) * radius(index)
    };
    (0..corners).map(corner).collect()
}

fn convex(choices: Choices) -> Vec<DVec3> {
    around(3 + choices.count("more-corners", 4), |_| 1.0, choices)
}

fn star(choices: Choices) -> Vec<DVec3> {
    let radius = |index: usize| match index % 2 {
        0 => choices.real(1.0, 0.8..1.0),
        _ => choices.real(0.35, 0.3..0.5),
    };
    around(6 + 2 * choices.count("more-corners", 2), radius, choices)
}

/// A bar with teeth. No point of it sees all the others.
fn comb(choices: Choices) -> Vec<DVec3> {
    let teeth = 2 + choices.count("more-corners", 1);
    let columns = 2 * teeth - 1;
    let x = |line: usize| 0.75 - 1.5 * line as f64 / columns as f64;
    let mut corners = vec![DVec3::new(-0.75, -0.6, 0.0), DVec3::new(0.75, -0.6, 0.0)];
    for column in 0..columns {
        let y = match column % 2 {
            0 => choices.real(0.6, 0.2..0.6),
            _ => choices.real(-0.2, -0.3..0.0),
        };
        corners.extend([column, column + 1].map(|line| DVec3::new(x(line), y, 0.0)));
    }
    corners
}
