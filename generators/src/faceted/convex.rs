//! General convex polyhedra: a box, cut by planes.

use std::collections::BTreeMap;

use glam::DVec3;

use super::shell::{Loop, Shell, reversed, sides};
use crate::choices::Choices;
use crate::frame::Space;

/// How far a cut stays from each corner, and the shortest edge that it may leave.
const MARGIN: f64 = 0.03;

pub(super) fn generate(choices: Choices) -> Shell {
    let mut shell = Shell::default();
    let square =
        |z| [[-0.7, -0.5], [0.7, -0.5], [0.7, 0.5], [-0.7, 0.5]].map(|[x, y]| DVec3::new(x, y, z));
    let (base, top) = (
        shell.add_points(square(-0.4)),
        shell.add_points(square(0.4)),
    );
    shell.add_face(reversed(&base));
    shell.add_cap(&base, &top);
    for choices in choices.some(["cut", "cut"], 24) {
        let normal = Space::Full.direction(choices);
        let reach = shell
            .points
            .iter()
            .map(|point| point.dot(normal))
            .fold(0.0, f64::max);
        if let Some(smaller) = cut(&shell, normal, reach * choices.real(0.75, 0.6..0.9)) {
            shell = smaller;
        }
    }
    shell
}

/// What lies behind a plane, unless the cut leaves a sliver.
fn cut(shell: &Shell, normal: DVec3, distance: f64) -> Option<Shell> {
    let heights: Vec<f64> = shell
        .points
        .iter()
        .map(|point| point.dot(normal) - distance)
        .collect();
    if heights.iter().any(|height| height.abs() < MARGIN) {
        return None;
    }
    let mut rest = Shell {
        points: shell.points.clone(),
        faces: Vec::new(),
    };
    let mut crossings = BTreeMap::new();
    // The side of the new face that starts at each crossing.
    let mut rim = BTreeMap::new();
    for face in &shell.faces {
        let (mut kept, mut leaves, mut enters) = (Loop::new(), None, None);
        for (from, to) in sides(&face[0]) {
            let is_behind = heights[from] < 0.0;
            kept.extend(is_behind.then_some(from));
            if is_behind != (heights[to] < 0.0) {
                let point = shell.points[from].lerp(
                    shell.points[to],
                    heights[from] / (heights[from] - heights[to]),
                );
                let crossing = *crossings
                    .entry((from.min(to), from.max(to)))
                    .or_insert_with(|| rest.add_points([point])[0]);
                kept.push(crossing);
                *(if is_behind { &mut leaves } else { &mut enters }) = Some(crossing);
            }
        }
        rim.extend(enters.zip(leaves));
        if !kept.is_empty() {
            rest.add_face(kept);
        }
    }
    let first = rim.keys().next().copied();
    let lid: Loop = std::iter::successors(first, |corner| rim.get(corner).copied())
        .take(rim.len())
        .collect();
    let is_long = |(from, to): (usize, usize)| rest.points[from].distance(rest.points[to]) > MARGIN;
    if lid.is_empty() || !sides(&lid).all(is_long) {
        return None;
    }
    rest.add_face(lid);
    rest.compact();
    Some(rest)
}
