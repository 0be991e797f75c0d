//! Point inversion: the parameters at which a surface comes nearest to a point.

use glam::{DVec2, DVec3};

use super::equation::SurfaceEquation;
use super::surface::{Surface, SurfacePoint};
use crate::budget::{Budget, Result};

const MOST_ROUNDS: usize = 40;

/// The most places from which a search without a hint starts.
const MOST_STARTS: usize = 24;

/// The point of a surface that is nearest to another.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Foot {
    pub uv: DVec2,
    pub at: SurfacePoint,
    pub distance: f64,
}

/// Points all over a B-spline surface, in its own axes, row by row.
#[derive(Debug)]
pub(super) struct Grid(Vec<DVec3>);

impl Surface {
    /// The nearest point that is reached from a hint, with parameters that go on from the hint's.
    /// Within `snap` of a pole, the parameter that has no effect there stays the hint's.
    pub(crate) fn foot_near(&self, point: DVec3, hint: DVec2, snap: f64) -> Foot {
        match self.closed_form(point, Some(hint), snap) {
            Some(uv) => self.foot_at(point, uv + self.periods_towards(uv, hint)),
            None => self.descend(point, self.limited(hint), snap),
        }
    }

    /// About how many steps of work [`foot_near`](Self::foot_near) takes.
    pub(crate) fn search_cost(&self) -> usize {
        if self.has_closed_form() {
            2
        } else {
            6 * self.cost()
        }
    }

    pub(crate) fn has_closed_form(&self) -> bool {
        matches!(
            self.equation,
            SurfaceEquation::Plane | SurfaceEquation::Rotational(_)
        )
    }

    /// The nearest point of all, or any that is within `enough`.
    pub(crate) fn foot(&self, point: DVec3, enough: f64, budget: &Budget) -> Result<Foot> {
        if let Some(uv) = self.closed_form(point, None, 0.0) {
            return Ok(self.foot_at(point, uv));
        }
        let starts = self.starts(self.to_local(point), budget)?;
        let mut best = self.foot_at(point, self.limited(DVec2::ZERO));
        best.distance = f64::INFINITY;
        for (_, start) in starts {
            budget.spend(2 * self.search_cost())?;
            let foot = self.descend(point, self.nudged(start), 0.0);
            if foot.distance < best.distance {
                best = foot;
            }
            if best.distance <= enough {
                break;
            }
        }
        Ok(best)
    }

    fn foot_at(&self, point: DVec3, uv: DVec2) -> Foot {
        let at = self.at(uv);
        let distance = at.point.distance(point);
        Foot { uv, at, distance }
    }

    fn to_local(&self, point: DVec3) -> DVec3 {
        self.placement.axes.transpose() * (point - self.placement.origin) / self.placement.scale
    }

    fn limited(&self, uv: DVec2) -> DVec2 {
        DVec2::new(self.ranges[0].limited(uv.x), self.ranges[1].limited(uv.y))
    }

    fn closed_form(&self, point: DVec3, hint: Option<DVec2>, snap: f64) -> Option<DVec2> {
        match &self.equation {
            SurfaceEquation::Plane => Some(self.to_local(point).truncate()),
            SurfaceEquation::Rotational(rotational) => {
                let snap = snap / self.placement.scale;
                Some(rotational.nearest(self.to_local(point), &self.ranges[1], hint, snap))
            }
            _ => None,
        }
    }

    /// The Gauss-Newton method. It keeps within the ranges, and takes only steps that come nearer.
    fn descend(&self, point: DVec3, start: DVec2, snap: f64) -> Foot {
        let noise = 2.0 * f64::EPSILON * (point.length() + self.magnitude());
        let mut foot = self.foot_at(point, start);
        for _ in 0..MOST_ROUNDS {
            let mut step = self.step_from(&foot, point, snap);
            let mut length = foot.at.along(step).length();
            if length.is_nan() || length <= noise.max(1e-10 * foot.distance) {
                break;
            }
            // So close to the end, the distance no longer shows whether a step helps.
            let is_last = length <= (1e3 * noise).max(1e-5 * foot.distance);
            let mut halvings = 0..8;
            let better = loop {
                let next = self.foot_at(point, self.limited(foot.uv + step));
                if next.distance < foot.distance + if is_last { 2.0 * noise } else { 0.0 } {
                    break Some(next);
                }
                (step, length) = (step * 0.35, length * 0.35);
                if is_last || length <= noise || halvings.next().is_none() {
                    break None;
                }
            };
            match better {
                Some(next) if is_last => return next,
                Some(next) => foot = next,
                None => return self.along_crease(point, foot, snap),
            }
        }
        foot
    }

    /// Where the derivatives vanish or jump, a step of one parameter alone may still come nearer.
    fn along_crease(&self, point: DVec3, mut foot: Foot, snap: f64) -> Foot {
        for axis in [0, 1, 0, 1, 0, 1] {
            let step = self.step_of_one(axis, &foot, point, snap);
            let next = self.foot_at(point, self.limited(foot.uv + step));
            if next.distance < foot.distance {
                foot = next;
            }
        }
        foot
    }

    fn step_from(&self, foot: &Foot, point: DVec3, snap: f64) -> DVec2 {
        let step = foot.at.step_for(point - foot.at.point);
        let reached = self.limited(foot.uv + step);
        let is_held = |axis: usize| {
            self.is_idle(axis, foot, snap) || (reached[axis] == foot.uv[axis] && step[axis] != 0.0)
        };
        match [0, 1].map(is_held) {
            [true, true] if self.is_idle(0, foot, snap) => self.step_of_one(1, foot, point, snap),
            [false, true] | [true, true] => {
                let along_u = self.step_of_one(0, foot, point, snap);
                match self.limited(foot.uv + along_u) == foot.uv {
                    true => self.step_of_one(1, foot, point, snap),
                    false => along_u,
                }
            }
            [true, false] => self.step_of_one(1, foot, point, snap),
            [false, false] => step / (step / self.longest_step()).abs().max_element().max(1.0),
        }
    }

    fn step_of_one(&self, axis: usize, foot: &Foot, point: DVec3, snap: f64) -> DVec2 {
        let (mut step, longest) = (DVec2::ZERO, self.longest_step()[axis]);
        if !self.is_idle(axis, foot, snap) {
            let tangent = [foot.at.du, foot.at.dv][axis];
            let wanted = (point - foot.at.point).dot(tangent) / tangent.length_squared();
            step[axis] = wanted.max(-longest).min(longest);
        }
        self.limited(foot.uv + step) - foot.uv
    }

    /// Whether a parameter hardly moves the point, over its whole range.
    fn is_idle(&self, axis: usize, foot: &Foot, snap: f64) -> bool {
        let speed = [foot.at.du, foot.at.dv][axis].length();
        let has_poles = self.ranges[1 - axis].poles != [false; 2];
        speed == 0.0 || (has_poles && speed * self.ranges[axis].width() <= snap)
    }

    fn longest_step(&self) -> DVec2 {
        DVec2::from_array(self.ranges.map(|range| range.width() / 4.0))
    }

    /// Parameters from which to search, with their squared distances, the nearest first.
    fn starts(&self, local: DVec3, budget: &Budget) -> Result<Vec<(f64, DVec2)>> {
        let samples = |axis: usize| self.samples(axis, self.ranges[axis].ends, budget);
        let basis = self.equation.basis();
        let rated = |uv: DVec2| (basis.at(uv).point.distance_squared(local), uv);
        let (mut all, columns): (Vec<(f64, DVec2)>, usize) = match basis {
            SurfaceEquation::Extrusion { curve, step } => {
                let v = |u| (local - curve.derivatives(u)[0]).dot(*step) / step.length_squared();
                (
                    samples(0)?
                        .into_iter()
                        .map(|u| rated(DVec2::new(u, v(u))))
                        .collect(),
                    1,
                )
            }
            SurfaceEquation::Spline(net) => {
                let (us, vs) = (samples(0)?, samples(1)?);
                let places = || {
                    us.iter()
                        .flat_map(|&u| vs.iter().map(move |&v| DVec2::new(u, v)))
                };
                budget.spend(
                    us.len()
                        .saturating_mul(vs.len())
                        .saturating_mul(self.cost())
                        / 4,
                )?;
                let grid = net
                    .grid
                    .get_or_init(|| Grid(places().map(|uv| net.at(uv).point).collect()));
                let distances = grid.0.iter().map(|point| point.distance_squared(local));
                (distances.zip(places()).collect(), vs.len())
            }
            _ => {
                let angle = |point: DVec3| point.truncate().to_angle();
                let u = |v| angle(local) - angle(basis.at(DVec2::new(0.0, v)).point);
                (
                    samples(1)?
                        .into_iter()
                        .map(|v| rated(DVec2::new(u(v), v)))
                        .collect(),
                    1,
                )
            }
        };
        budget.spend(if columns == 1 {
            2 * all.len() * self.cost()
        } else {
            0
        })?;
        // Each valley comes first, since the nearest samples may all lie on the wrong fold.
        let is_valley = |index: usize| {
            let beside = [1, columns]
                .into_iter()
                .flat_map(|by| [index.wrapping_sub(by), index + by]);
            beside
                .filter_map(|other| all.get(other))
                .all(|other| other.0 >= all[index].0)
        };
        let mut valleys: Vec<_> = (0..all.len())
            .filter(|&it| is_valley(it))
            .map(|it| all[it])
            .collect();
        for list in [&mut valleys, &mut all] {
            if list.len() > MOST_STARTS / 2 {
                list.select_nth_unstable_by(MOST_STARTS / 2, |a, b| a.0.total_cmp(&b.0));
                list.truncate(MOST_STARTS / 2);
            }
            list.sort_by(|a, b| a.0.total_cmp(&b.0));
        }
        valleys.append(&mut all);
        Ok(valleys)
    }
}
