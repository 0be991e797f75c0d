//! Wireframes: edge-based (part 501), shell-based (502) and geometrically bounded in 2D (503).

mod curve_mutations;
mod curve_set;
mod graph;
mod network;
mod network_mutations;

use glam::DVec3;
use serde_json::{Value, json};

use crate::assembly::Ball;
use crate::case_builder::{numbers, tidy};
use crate::choices::Choices;
use crate::curves::CurveSpan;
use crate::frame::{Frame, Space};
use crate::mass::{Mass, bounds};
pub(crate) use curve_mutations::MUTATIONS as CURVE_MUTATIONS;
pub(crate) use curve_set::CurveSet;
pub(crate) use network::{EdgeBased, edge_name, graph_name, vertex_name};
pub(crate) use network_mutations::{EDGE_MUTATIONS, SHELL_MUTATIONS};

/// Frames that take unit balls to places apart from each other, all within the unit ball.
fn apart(parts: &[Choices], space: Space) -> Vec<Frame> {
    let mut ball = Ball::empty(DVec3::ZERO);
    let centres: Vec<DVec3> = parts
        .iter()
        .map(|&choices| ball.reserve(1.0, space, choices))
        .collect();
    let place =
        |centre: &DVec3| Frame::at((centre - ball.centre) / ball.radius, ball.radius.recip());
    centres.iter().map(place).collect()
}

/// The measures of spans and of points that are on none of them.
fn measures(spans: &[(&CurveSpan, &Frame)], free: &[DVec3]) -> Value {
    let length: Mass = spans.iter().map(|(span, frame)| span.length(frame)).sum();
    let weight = if spans.is_empty() {
        free.iter().map(|&point| Mass::new(1.0, point)).sum()
    } else {
        length
    };
    let extremes = spans.iter().flat_map(|(span, frame)| span.extremes(frame));
    json!({
        "length": tidy(length.amount),
        "centroid": numbers(weight.centroid()),
        "bounds": bounds(extremes.chain(free.iter().copied())),
        "points": free.len(),
    })
}
