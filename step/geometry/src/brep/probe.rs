//! Finds where a curve or a patch reaches the surface of a face, by its height above that surface.

use std::cell::Cell;

use glam::{DVec2, DVec3};
use smallvec::SmallVec;

use super::face::TrimmedFace;
use super::patch::Patch;
use super::region::Surroundings;
use crate::budget::Result;
use crate::search;
use crate::surfaces::{Foot, Surface};

/// Measures heights above one face, near one of its patches.
pub(super) struct Gauge<'a> {
    surface: &'a Surface,
    around: Surroundings<'a>,
    hint: Cell<DVec2>,
    evaluations: Cell<usize>,
}

#[derive(Clone, Copy)]
pub(super) struct Height {
    /// Along σu × σv. Past the border of a surface, it is that above the tangent plane.
    pub value: f64,
    pub normal: DVec3,
    pub foot: Foot,
}

impl<'a> Gauge<'a> {
    pub fn new(face: &'a TrimmedFace, patch: &Patch, around: Surroundings<'a>) -> Self {
        let (hint, evaluations) = (Cell::new(patch.place(4)), Cell::new(0));
        Self {
            surface: &face.region.surface,
            around,
            hint,
            evaluations,
        }
    }

    pub fn height(&self, point: DVec3) -> Height {
        self.evaluations.update(|count| count + 1);
        let foot = self.surface.foot_near(point, self.hint.get(), 0.0);
        self.hint.set(foot.uv);
        let normal = self.surface.normal(foot.uv, &foot.at);
        Height {
            value: (point - foot.at.point).dot(normal),
            normal,
            foot,
        }
    }

    /// Pays for the heights so far, each with a point that took `cost` to find.
    pub fn pay(&self, cost: usize) -> Result<()> {
        self.around
            .budget
            .spend(self.evaluations.take() * (cost + 2 * self.surface.search_cost()))
    }

    /// The parameters at which a short and gentle curve passes through the surface or touches it.
    pub fn along(&self, curve: impl Fn(f64) -> DVec3, [from, to]: [f64; 2]) -> SmallVec<[f64; 4]> {
        let touch = self.around.scales.touch;
        let height = |at: f64| self.height(curve(at)).value;
        let samples = [0.0, 0.25, 0.5, 0.75, 1.0]
            .map(|share| from + share * (to - from))
            .map(|at| (at, height(at)));
        let is_on = |sample: &(f64, f64)| sample.1.abs() <= touch;
        let root = |ends: [(f64, f64); 2]| search::root(ends, touch / 4.0, height);
        let mut found: SmallVec<[f64; 4]> = samples
            .iter()
            .filter(|it| is_on(it))
            .map(|it| it.0)
            .collect();
        let changes = samples
            .windows(2)
            .filter(|pair| pair[0].1 * pair[1].1 < 0.0 && !pair.iter().any(is_on));
        found.extend(changes.map(|pair| root([pair[0], pair[1]])));

        // It may also dip to the surface between two samples.
        let side = samples[0].1.signum();
        let lowest = (0..5)
            .min_by(|&a, &b| (side * samples[a].1).total_cmp(&(side * samples[b].1)))
            .unwrap_or(0);
        let bends = samples
            .windows(3)
            .map(|three| (three[0].1 - 2.0 * three[1].1 + three[2].1).abs());
        if found.is_empty() && side * samples[lowest].1 <= touch + bends.fold(0.0, f64::max) {
            let beside = [
                samples[lowest.saturating_sub(1)],
                samples[(lowest + 1).min(4)],
            ];
            let (at, least) = search::lowest(beside.map(|it| it.0), 24, |at| side * height(at));
            if least < -touch {
                found.extend(beside.map(|end| root([end, (at, side * least)])));
            } else if least <= touch {
                found.push(at);
            }
        }
        found
    }

    /// The parameters at which a patch of another surface passes through this one, or with
    /// `touching` also those at which it touches it; and whether all of the patch lies in it.
    pub fn across(
        &self,
        surface: &Surface,
        patch: &Patch,
        touching: bool,
    ) -> (SmallVec<[DVec2; 4]>, bool) {
        let heights = patch.points.map(|point| self.height(point).value);
        // A patch that is hardly larger than the tolerance may fit any surface that it touches.
        let touch = self.around.scales.touch.min(1e-7 * patch.size());
        match heights.iter().all(|height| height.abs() <= touch) {
            true => ((0..9).map(|index| patch.place(index)).collect(), true),
            false => (self.zeros(surface, patch, heights, touching), false),
        }
    }

    fn zeros(
        &self,
        surface: &Surface,
        patch: &Patch,
        heights: [f64; 9],
        touching: bool,
    ) -> SmallVec<[DVec2; 4]> {
        let touch = self.around.scales.touch;
        let root = |[(from, first), (to, last)]: [(DVec2, f64); 2]| {
            let height = |share: f64| self.height(surface.at(from.lerp(to, share)).point).value;
            from.lerp(
                to,
                search::root([(0.0, first), (1.0, last)], touch / 4.0, height),
            )
        };
        let sample = |index: usize| (patch.place(index), heights[index]);
        let is_on = |index: &usize| heights[*index].abs() <= touch;
        let has_side = |side: f64| heights.iter().any(|height| side * height > touch);
        let passes = has_side(1.0) && has_side(-1.0);
        let mut found: SmallVec<[DVec2; 4]> = (0..9)
            .filter(|it| is_on(it) && (touching || passes))
            .map(|it| patch.place(it))
            .collect();
        if passes {
            let pairs = LINES.iter().flat_map(|&[a, b, c]| [[a, b], [b, c]]);
            let changes = pairs.filter(|pair| {
                heights[pair[0]] * heights[pair[1]] < 0.0 && !pair.iter().any(is_on)
            });
            found.extend(changes.map(|pair| root(pair.map(sample))));
            return found;
        }

        // It may also dip to the surface between the samples.
        let side = if has_side(1.0) { 1.0 } else { -1.0 };
        let by_height =
            |a: &usize, b: &usize| (side * heights[*a]).total_cmp(&(side * heights[*b]));
        let (lowest, highest) = (
            (0..9).min_by(by_height).unwrap_or(0),
            (0..9).max_by(by_height).unwrap_or(0),
        );
        let bends = LINES
            .iter()
            .map(|&[a, b, c]| side * (heights[a] - 2.0 * heights[b] + heights[c]));
        if is_on(&lowest) || side * heights[lowest] > touch + bends.fold(0.0, f64::max) {
            return found;
        }
        let height = |uv: DVec2| {
            let at = surface.at(uv);
            let Height { value, normal, .. } = self.height(at.point);
            (
                side * value,
                side * DVec2::new(normal.dot(at.du), normal.dot(at.dv)),
            )
        };
        let (place, least) =
            search::lowest_in_rectangle(patch.rectangle, patch.place(lowest), touch / 4.0, height);
        if least < -touch {
            found.extend([lowest, highest].map(|from| root([sample(from), (place, side * least)])));
        } else if least <= touch && touching {
            found.push(place);
        }
        found
    }
}

/// The rows and columns of a patch's nine points.
const LINES: [[usize; 3]; 6] = [
    [0, 1, 2],
    [3, 4, 5],
    [6, 7, 8],
    [0, 3, 6],
    [1, 4, 7],
    [2, 5, 8],
];
