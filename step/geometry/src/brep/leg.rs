//! The short pieces into which a loop is cut.

use glam::{DVec2, DVec3};

use super::edge::Paths;
use super::scales::Scales;
use crate::surfaces::Surface;

/// A point of an edge, and its place on the surface.
#[derive(Clone, Copy, Debug)]
pub(super) struct Node {
    pub station: f64,
    pub point: DVec3,
    pub uv: DVec2,
}

/// A short piece of a loop.
#[derive(Clone, Copy, Debug)]
pub(super) struct Leg {
    pub ends: [Node; 2],
    /// `None` for a link that closes a gap, runs along a pole, or cuts the face open.
    pub edge: Option<usize>,
    /// The position of its loop among the loops of edges.
    pub ring: usize,
    /// How far from its chord in space lie both the edge and the straight line in the parameters.
    pub slack: f64,
    /// Whether it is a straight line in the parameters.
    pub is_straight: bool,
}

impl Leg {
    pub fn link([from, to]: [DVec2; 2], ring: usize) -> Self {
        let node = |uv| Node {
            station: 0.0,
            point: DVec3::NAN,
            uv,
        };
        Self {
            ends: [node(from), node(to)],
            edge: None,
            ring,
            slack: 0.0,
            is_straight: true,
        }
    }

    pub fn length(&self) -> f64 {
        self.ends[0].point.distance(self.ends[1].point)
    }

    /// The node at which a share of its stations has passed.
    pub fn node_at(&self, share: f64, surface: &Surface, paths: &Paths, scales: &Scales) -> Node {
        let [from, to] = self.ends;
        let station = from.station + share * (to.station - from.station);
        let between = from.uv.lerp(to.uv, share);
        let Some(path) = self.edge.and_then(|edge| paths[edge].as_ref()) else {
            return Node {
                uv: between,
                ..from
            };
        };
        let point = path.point(station);
        let uv = match self.is_straight && self.length() <= scales.negligible(0.0) {
            true => between,
            false => surface.foot_near(point, between, scales.snap()).uv,
        };
        Node { station, point, uv }
    }
}
