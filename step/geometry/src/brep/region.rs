//! The part of a surface that a face takes, as a winding number in the surface's parameters.
//!
//! Each loop is a closed polygon there, if need be with links round a pole or across a period. The
//! winding number of a point is the sum over all its periodic copies. A polygon is refined on the
//! true edges wherever it is too coarse for the point in question.

use std::sync::OnceLock;

use glam::{DVec2, DVec3};

use super::edge::Paths;
use super::leg::Leg;
use super::scales::Scales;
use crate::budget::{Budget, Result};
use crate::distance::point_to_segment;
use crate::index::{Ray, Tree};
use crate::surfaces::Surface;

/// With more legs than this, they are looked up in trees.
const FEW_LEGS: usize = 96;

const MOST_HALVINGS: u32 = 48;

#[derive(Debug)]
pub(super) struct Region {
    pub surface: Surface,
    pub legs: Vec<Leg>,
    /// For each loop: 1 if the face is on its left in the parameters, and −1 if on its right.
    pub weights: Vec<i32>,
    /// What is added to each winding number: 1 for a closed surface with only holes in it.
    pub whole: i32,
    /// A rectangle that holds all legs.
    pub rectangle: [DVec2; 2],
    /// Within this distance of an edge, a point is on the border.
    pub margin: f64,
    index: OnceLock<LegIndex>,
}

#[derive(Debug)]
struct LegIndex {
    in_parameters: Tree,
    /// Of the legs in `edges`.
    in_space: Tree,
    edges: Vec<usize>,
}

/// What the queries of a region need of its solid.
#[derive(Clone, Copy)]
pub(super) struct Surroundings<'a> {
    pub paths: &'a Paths,
    pub scales: &'a Scales,
    pub budget: &'a Budget,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Location {
    Inside,
    Border,
    Outside,
}

#[derive(Clone, Copy)]
struct Query {
    point: DVec3,
    uv: DVec2,
    margin: f64,
    /// An edge that is followed closely, and makes no border.
    own: Option<usize>,
}

impl Region {
    pub fn new(surface: Surface, legs: Vec<Leg>, rectangle: [DVec2; 2], margin: f64) -> Self {
        let (weights, index) = (Vec::new(), OnceLock::new());
        Self {
            surface,
            legs,
            weights,
            whole: 0,
            rectangle,
            margin,
            index,
        }
    }

    /// Where a point of the surface lies, which has the parameters `uv`.
    pub fn locate(&self, point: DVec3, uv: DVec2, around: Surroundings<'_>) -> Result<Location> {
        self.locate_within(self.margin, point, uv, around)
    }

    pub fn locate_within(
        &self,
        margin: f64,
        point: DVec3,
        uv: DVec2,
        around: Surroundings<'_>,
    ) -> Result<Location> {
        Ok(
            match self.winding(
                Query {
                    point,
                    uv,
                    margin,
                    own: None,
                },
                around,
            )? {
                None => Location::Border,
                Some(1..) => Location::Inside,
                Some(_) => Location::Outside,
            },
        )
    }

    /// The winding number just beside a share of a leg: to its left for a `side` of 1, and to its
    /// right for −1. `None` if another edge is too near to tell.
    pub fn winding_beside(
        &self,
        leg: &Leg,
        share: f64,
        side: i32,
        around: Surroundings<'_>,
    ) -> Result<Option<i32>> {
        let node = |share| leg.node_at(share, &self.surface, around.paths, around.scales);
        let (node, ahead) = (node(share), node(share + 1e-4 * (1.0 - share)));
        let at = self.surface.at(node.uv);
        let left = at.du.cross(at.dv).cross(at.along(ahead.uv - node.uv));
        let is_at_corner = leg
            .ends
            .iter()
            .any(|end| end.point.distance(node.point) < self.margin);
        let Some(left) = left.try_normalize().filter(|_| !is_at_corner) else {
            return Ok(None);
        };
        let uv = node.uv + at.step_for(left * (f64::from(side) * self.margin / 4.0));
        self.winding(
            Query {
                point: node.point,
                uv,
                margin: self.margin,
                own: leg.edge,
            },
            around,
        )
    }

    /// The rectangle of the parameters that holds the face, no wider than a period.
    pub fn domain(&self) -> [DVec2; 2] {
        let mut corners = self.rectangle;
        for (axis, range) in self.surface.ranges.iter().enumerate() {
            let [low, high] = corners.map(|corner| corner[axis]);
            let is_all = self.whole != 0 || high - low >= range.width();
            [corners[0][axis], corners[1][axis]] = match is_all && !range.is_periodic {
                true => range.ends,
                false if is_all => [low, low + range.width()],
                false => [range.limited(low), range.limited(high)],
            };
        }
        corners
    }

    /// `None` on the border.
    fn winding(&self, mut query: Query, around: Surroundings<'_>) -> Result<Option<i32>> {
        // Off the links, which lie at round values and on the poles.
        let size = self.rectangle[1] - self.rectangle[0];
        query.uv += size * DVec2::new(1.234e-13, 2.717e-13);
        for (axis, range) in self
            .surface
            .ranges
            .iter()
            .enumerate()
            .filter(|(_, it)| !it.is_periodic)
        {
            let step = 1e-12 * size[axis];
            query.uv[axis] = query.uv[axis]
                .max(range.ends[0] + step)
                .min(range.ends[1] - step);
        }
        let copies = self.copies(query.uv, around.budget)?;
        let weighted = |leg: &Leg, from: DVec2| self.weights[leg.ring] * crossing(leg, from);
        let count = |leg: &Leg| copies.iter().map(|&copy| weighted(leg, copy)).sum::<i32>();

        let mut sum = self.whole;
        for leg in self.legs_near(&query, around.budget)? {
            let mut pending = vec![(*leg, 0)];
            sum -= count(leg);
            while let Some((leg, depth)) = pending.pop() {
                let is_own = leg.edge == query.own;
                let distance =
                    point_to_segment(query.point, leg.ends.map(|end| end.point)).distance;
                let is_fine = leg.slack <= query.margin / 32.0 || depth == MOST_HALVINGS;
                if distance > leg.slack + query.margin || (is_own && (is_fine || leg.is_straight)) {
                    sum += count(&leg);
                } else if !is_own && (is_fine || distance + leg.slack <= query.margin) {
                    return Ok(None);
                } else {
                    around.budget.spend(2 + self.surface.search_cost())?;
                    let middle = leg.node_at(0.5, &self.surface, around.paths, around.scales);
                    let half = |ends| {
                        (
                            Leg {
                                ends,
                                slack: leg.slack / 3.0,
                                ..leg
                            },
                            depth + 1,
                        )
                    };
                    pending.extend([half([leg.ends[0], middle]), half([middle, leg.ends[1]])]);
                }
            }
        }
        let Some(index) = self.index() else {
            return Ok(Some(sum + self.legs.iter().map(count).sum::<i32>()));
        };
        let mut visits = 0;
        for &copy in &copies {
            let ray = Ray {
                start: copy.extend(0.0),
                direction: DVec3::Y,
            };
            index.in_parameters.cast(ray, |leg| {
                sum += weighted(&self.legs[leg], copy);
                visits += 1;
                f64::INFINITY
            });
        }
        around.budget.spend(4 * visits)?;
        Ok(Some(sum))
    }

    /// The periodic copies of a place that lie in the rectangle.
    fn copies(&self, uv: DVec2, budget: &Budget) -> Result<smallvec::SmallVec<[DVec2; 4]>> {
        let [(first_u, us, step_u), (first_v, vs, step_v)] = [0, 1].map(|axis| {
            let [low, high] = self.rectangle.map(|corner| corner[axis]);
            let Some(period) = self.surface.ranges[axis].period() else {
                return (uv[axis], 1, 0.0);
            };
            let first = uv[axis] + period * ((low - uv[axis]) / period).ceil();
            (first, ((high - first) / period + 1.0) as usize, period)
        });
        budget.spend(
            us.saturating_mul(vs)
                .saturating_mul(1 + self.legs.len().min(FEW_LEGS) / 8),
        )?;
        let copy = |index: usize| {
            DVec2::new(
                first_u + (index / vs) as f64 * step_u,
                first_v + (index % vs) as f64 * step_v,
            )
        };
        Ok((0..us * vs).map(copy).collect())
    }

    fn legs_near(&self, query: &Query, budget: &Budget) -> Result<Vec<&Leg>> {
        let is_near = |leg: &&Leg| {
            let chord = leg.ends.map(|end| end.point);
            leg.edge.is_some()
                && point_to_segment(query.point, chord).distance <= leg.slack + query.margin
        };
        let Some(index) = self.index() else {
            budget.spend(1 + self.legs.len() / 4)?;
            return Ok(self.legs.iter().filter(is_near).collect());
        };
        let mut near = Vec::new();
        let ray = Ray {
            start: query.point,
            direction: DVec3::X,
        };
        index.in_space.cast(ray, |item| {
            near.push(&self.legs[index.edges[item]]);
            f64::MIN_POSITIVE
        });
        budget.spend(16 + near.len())?;
        near.retain(is_near);
        Ok(near)
    }

    fn index(&self) -> Option<&LegIndex> {
        let build = || {
            let flat: Vec<_> = self
                .legs
                .iter()
                .map(|leg| leg.ends.map(|end| end.uv.extend(0.0)))
                .collect();
            let edges: Vec<usize> = (0..self.legs.len())
                .filter(|&it| self.legs[it].edge.is_some())
                .collect();
            // An octahedron round each end holds the capsule round the chord.
            let hull = |&leg: &usize| -> [DVec3; 12] {
                let Leg { ends, slack, .. } = &self.legs[leg];
                let reach =
                    |index: usize| DVec3::AXES[index % 3] * [1.75, -1.75][index / 3 % 2] * *slack;
                std::array::from_fn(|index| ends[index / 6].point + reach(index))
            };
            let hulls: Vec<_> = edges.iter().map(hull).collect();
            let size = (self.rectangle[1] - self.rectangle[0]).length();
            LegIndex {
                in_parameters: Tree::new(&flat[..], 1e-9 * size),
                in_space: Tree::new(&hulls[..], self.margin),
                edges,
            }
        };
        (self.legs.len() > FEW_LEGS).then(|| self.index.get_or_init(build))
    }
}

/// 1 if a leg passes above a point towards lower u, and −1 if towards higher u.
fn crossing(leg: &Leg, point: DVec2) -> i32 {
    let [from, to] = leg.ends.map(|end| end.uv);
    let direction = i32::from(from.x > point.x) - i32::from(to.x > point.x);
    let is_above =
        || from.y - point.y + (to.y - from.y) * ((point.x - from.x) / (to.x - from.x)) > 0.0;
    if direction != 0 && is_above() {
        direction
    } else {
        0
    }
}
