//! The bounds of a set of points after a motion, without moving each point.

use std::sync::OnceLock;

use glam::DVec3;

use crate::Similarity;
use crate::bounds::bounds;
use crate::distance::highest;
use crate::index::Tree;

/// Up to this many points, trying each is quicker than a search.
const FEW: usize = 64;

pub(super) struct PointCloud {
    points: Vec<DVec3>,
    bounds: [DVec3; 2],
    tree: OnceLock<Tree>,
}

impl PointCloud {
    /// `None` without points.
    pub fn of(points: Vec<DVec3>) -> Option<Self> {
        Some(Self {
            bounds: bounds(points.iter().copied())?,
            points,
            tree: OnceLock::new(),
        })
    }

    pub fn bounds(&self, motion: &Similarity) -> [DVec3; 2] {
        [-1.0, 1.0].map(|sign| {
            let reach = [0, 1, 2].map(|axis| sign * self.reach(sign * motion.axes.row(axis)));
            motion.origin + DVec3::from_array(reach) * motion.scale
        })
    }

    /// The greatest dot product of a point with `direction`.
    fn reach(&self, direction: DVec3) -> f64 {
        if direction.cmpeq(DVec3::ZERO).bitmask().count_ones() == 2 {
            let [low, high] = self.bounds;
            return low.dot(direction).max(high.dot(direction));
        }
        if self.points.len() <= FEW {
            return highest(&self.points, |point| point.dot(direction)).1;
        }
        let (singles, _) = self.points.as_chunks::<1>();
        // Not `get_or_init`: while it builds, this thread may take up another shape's query.
        if self.tree.get().is_none() {
            let _ = self.tree.set(Tree::new(singles, 0.0));
        }
        let height = |point: usize| self.points[point].dot(direction);
        self.tree.wait().farthest(direction, height)
    }
}
