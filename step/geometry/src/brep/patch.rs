//! Cuts the surface of a face into patches, each simple enough for nine points to describe it.

use std::ops::RangeInclusive;

use glam::{DMat3, DVec2, DVec3};

use super::region::Region;
use crate::bounds::bounds;
use crate::budget::{Budget, Result};
use crate::surfaces::SurfacePoint;

/// The most that a tangent or the normal may turn along a patch, in radians.
const MOST_TURN: f64 = 0.9;

/// Points of a surface, at rising values of both parameters.
pub(super) struct SampleGrid {
    pub values: [Vec<f64>; 2],
    samples: Vec<SurfacePoint>,
}

impl SampleGrid {
    /// Over the rectangle that holds a face.
    pub fn new(region: &Region, budget: &Budget) -> Result<Self> {
        let (surface, [low, high]) = (&region.surface, region.domain());
        let values = |axis: usize| surface.samples(axis, [low[axis], high[axis]], budget);
        let (us, vs) = (values(0)?, values(1)?);
        budget.spend(
            us.len()
                .saturating_mul(vs.len())
                .saturating_mul(surface.cost() + 4),
        )?;
        let places = us
            .iter()
            .flat_map(|&u| vs.iter().map(move |&v| DVec2::new(u, v)));
        let samples = places.map(|uv| surface.at(uv)).collect();
        Ok(Self {
            values: [us, vs],
            samples,
        })
    }

    pub fn at(&self, [row, column]: [usize; 2]) -> &SurfacePoint {
        &self.samples[row * self.values[1].len() + column]
    }

    pub fn uv(&self, [row, column]: [usize; 2]) -> DVec2 {
        DVec2::new(self.values[0][row], self.values[1][column])
    }

    fn line(&self, axis: usize, along: RangeInclusive<usize>, other: usize) -> Vec<&SurfacePoint> {
        along
            .map(|index| {
                self.at(if axis == 0 {
                    [index, other]
                } else {
                    [other, index]
                })
            })
            .collect()
    }
}

/// A rectangle of a face's parameters. Some or all of it may lie beside the face.
pub(super) struct Patch {
    pub face: usize,
    pub rectangle: [DVec2; 2],
    /// The corners of a box that holds it. The box's axes are the rows of `turn`.
    pub corners: [DVec3; 8],
    turn: DMat3,
    extent: [DVec3; 2],
    /// Three by three, row by row.
    pub points: [DVec3; 9],
}

/// The first and the last index of the grid, for u and for v.
type Cell = [[usize; 2]; 2];

impl Patch {
    /// A ripple that is lower than `flat` does not part a patch.
    pub fn all(face: usize, region: &Region, flat: f64, budget: &Budget) -> Result<Vec<Self>> {
        let grid = SampleGrid::new(region, budget)?;
        let mut pending: Vec<Cell> = vec![[0, 1].map(|axis| [0, grid.values[axis].len() - 1])];
        let mut patches = Vec::new();
        while let Some(cell) = pending.pop() {
            let [rows, columns] = cell.map(|[first, last]| last - first + 1);
            budget.spend(4 * rows * columns)?;
            let [along_u, along_v] = [0, 1].map(|axis| bending(&grid, cell, axis, flat));
            if along_u.max(along_v) <= MOST_TURN {
                patches.push(Self::new(face, region, &grid, cell));
                continue;
            }
            let axis = usize::from(along_v > along_u);
            let [first, last] = cell[axis];
            for half in [[first.midpoint(last), last], [first, first.midpoint(last)]] {
                let mut part = cell;
                part[axis] = half;
                pending.push(part);
            }
        }
        Ok(patches)
    }

    fn new(face: usize, region: &Region, grid: &SampleGrid, cell: Cell) -> Self {
        let rectangle = [0, 1].map(|end| grid.uv([cell[0][end], cell[1][end]]));
        let nine: [SurfacePoint; 9] =
            std::array::from_fn(|index| region.surface.at(place(rectangle, index)));
        let z = nine[4].du.cross(nine[4].dv).normalize_or(DVec3::Z);
        let x = nine[4]
            .du
            .reject_from_normalized(z)
            .normalize_or(z.any_orthonormal_vector());
        let turn = DMat3::from_cols(x, z.cross(x), z).transpose();

        // Between two samples, the surface keeps within half the way to where their tangents meet.
        let (mut bulge, mut points) = ([DVec3::ZERO; 2], Vec::new());
        for row in cell[0][0]..=cell[0][1] {
            for column in cell[1][0]..=cell[1][1] {
                let (here, uv) = (grid.at([row, column]), grid.uv([row, column]));
                points.push(turn * here.point);
                let next = [
                    [(row + 1).min(cell[0][1]), column],
                    [row, (column + 1).min(cell[1][1])],
                ];
                for (axis, next) in next.into_iter().enumerate() {
                    let off = here.along(grid.uv(next) - uv) - (grid.at(next).point - here.point);
                    bulge[axis] = bulge[axis].max((turn * off).abs() / 2.0);
                }
            }
        }
        let [low, high] = bounds(points).unwrap_or_default();
        let extent = [low - bulge[0] - bulge[1], high + bulge[0] + bulge[1]];
        let corner = |index: usize| {
            turn.transpose()
                * DVec3::from_array([0, 1, 2].map(|axis| extent[index >> axis & 1][axis]))
        };
        let (corners, points) = (std::array::from_fn(corner), nine.map(|at| at.point));
        Self {
            face,
            rectangle,
            corners,
            turn,
            extent,
            points,
        }
    }

    /// The parameters of one of the nine points.
    pub fn place(&self, index: usize) -> DVec2 {
        place(self.rectangle, index)
    }

    pub fn size(&self) -> f64 {
        self.extent[0].distance(self.extent[1])
    }

    /// Whether the hull of some points may come within a margin of the patch.
    pub fn may_meet(&self, points: &[DVec3], margin: f64) -> bool {
        let [low, high] = bounds(points.iter().map(|&point| self.turn * point)).unwrap_or_default();
        (low.cmple(self.extent[1] + margin) & high.cmpge(self.extent[0] - margin)).all()
    }

    /// The shares of a segment between which it is within a margin of the patch's box.
    pub fn clip(&self, segment: [DVec3; 2], margin: f64) -> Option<[f64; 2]> {
        let [from, to] = segment.map(|point| self.turn * point);
        let (mut enters, mut leaves) = (0.0_f64, 1.0_f64);
        for axis in 0..3 {
            let sides = [self.extent[0][axis] - margin, self.extent[1][axis] + margin];
            let [a, b] = sides.map(|side| (side - from[axis]) / (to[axis] - from[axis]));
            (enters, leaves) = (enters.max(a.min(b)), leaves.min(a.max(b)));
        }
        (enters <= leaves).then_some([enters, leaves])
    }
}

fn place([low, high]: [DVec2; 2], index: usize) -> DVec2 {
    low + (high - low) * DVec2::new((index / 3) as f64, (index % 3) as f64) / 2.0
}

/// How far a cell turns along one parameter. It is past the limit too if it ripples.
fn bending(grid: &SampleGrid, cell: Cell, axis: usize, flat: f64) -> f64 {
    let ([first, last], [from, to]) = (cell[axis], cell[1 - axis]);
    if last - first < 2 {
        return 0.0;
    }
    let of_line = |other: usize| {
        let line = grid.line(axis, first..=last, other);
        let turning = |direction: &dyn Fn(&SurfacePoint) -> DVec3| {
            let units = line.iter().filter_map(|at| direction(at).try_normalize());
            units
                .clone()
                .zip(units.skip(1))
                .map(|(a, b)| a.distance(b))
                .sum::<f64>()
        };
        let length: f64 = line
            .windows(2)
            .map(|pair| pair[0].point.distance(pair[1].point))
            .sum();
        if length <= flat {
            return 0.0;
        }
        let turn = turning(&|at| [at.du, at.dv][axis]).max(turning(&|at| at.du.cross(at.dv)));
        if ripples(&line, flat) {
            turn.max(1.01 * MOST_TURN)
        } else {
            turn
        }
    };
    (from..=to).map(of_line).fold(0.0, f64::max)
}

/// Whether the heights of a line over its chord are far from those of one arch.
fn ripples(line: &[&SurfacePoint], flat: f64) -> bool {
    let (start, middle) = (line[0].point, line[line.len() / 2]);
    let chord = line[line.len() - 1].point - start;
    let up = middle
        .du
        .cross(middle.dv)
        .reject_from(chord)
        .normalize_or_zero();
    let arch = |at: &SurfacePoint| {
        let share = (at.point - start).dot(chord) / chord.length_squared();
        (share * (1.0 - share), (at.point - start).dot(up))
    };
    let (form, height) = arch(middle);
    let allowed = flat.max(0.25 * height.abs());
    line.iter()
        .map(|at| arch(at))
        .any(|(own, rise)| (rise - height * own / form).abs() > allowed)
}
