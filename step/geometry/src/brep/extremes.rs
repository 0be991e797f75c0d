//! Tight bounds: how far a face reaches in a direction, at an edge or between its edges.

use glam::{DMat3, DVec2, DVec3};

use super::face::TrimmedFace;
use super::patch::SampleGrid;
use super::region::{Location, Surroundings};
use crate::budget::Result;
use crate::search;

/// Widens a box, which holds the face's edges already, to hold the face when it is turned.
pub(super) fn widen(
    bounds: &mut [DVec3; 2],
    face: &TrimmedFace,
    turn: &DMat3,
    around: Surroundings<'_>,
) -> Result<()> {
    let (region, surface) = (&face.region, &face.region.surface);
    let include = |uv: DVec2, bounds: &mut [DVec3; 2]| {
        let point = surface.at(uv).point;
        let turned = *turn * point;
        let is_beyond = turned.cmplt(bounds[0]).any() || turned.cmpgt(bounds[1]).any();
        if is_beyond && region.locate(point, uv, around)? == Location::Inside {
            *bounds = [bounds[0].min(turned), bounds[1].max(turned)];
        }
        Ok(())
    };
    let [low, high] = region.domain();
    for (axis, range) in surface.ranges.iter().enumerate() {
        for end in
            (0..2).filter(|&end| range.poles[end] && [low, high][end][axis] == range.ends[end])
        {
            let mut pole = low.lerp(high, 0.43);
            pole[axis] = range.ends[end];
            include(pole, bounds)?;
        }
    }
    // Along a straight line the height has no summit, so the edges or a pole are highest.
    if surface.is_developable() {
        return Ok(());
    }
    let grid = SampleGrid::new(region, around.budget)?;
    let rows = turn.transpose();
    for (axis, side) in [0, 1, 2]
        .into_iter()
        .flat_map(|axis| [(axis, -1.0), (axis, 1.0)])
    {
        let up = side * rows.col(axis);
        for (reach, start) in summits(&grid, up) {
            if reach > side * bounds[usize::from(side > 0.0)][axis] + 1e-13 * around.scales.size {
                include(climb(face, &grid, start, up, around)?, bounds)?;
            }
        }
    }
    Ok(())
}

/// The samples that no neighbour is higher than, with the most that the surface may reach there.
fn summits(grid: &SampleGrid, up: DVec3) -> Vec<(f64, [usize; 2])> {
    let [rows, columns] = [0, 1].map(|axis| grid.values[axis].len());
    let heights: Vec<f64> = (0..rows * columns)
        .map(|it| grid.at([it / columns, it % columns]).point.dot(up))
        .collect();
    let mut summits = Vec::new();
    for (index, &height) in heights.iter().enumerate() {
        let (row, column) = (index / columns, index % columns);
        let beside = [
            (row > 0, index.wrapping_sub(columns)),
            (row + 1 < rows, index + columns),
            (column > 0, index.wrapping_sub(1)),
            (column + 1 < columns, index + 1),
        ];
        let drops = beside
            .into_iter()
            .filter(|(exists, _)| *exists)
            .map(|(_, other)| height - heights[other]);
        // On a pole the heights along one side differ only by rounding.
        let noise = 1e-14 * grid.at([row, column]).point.length();
        if drops.clone().all(|drop| drop >= -noise) {
            summits.push((height + drops.sum::<f64>(), [row, column]));
        }
    }
    summits.sort_by(|a, b| b.0.total_cmp(&a.0));
    summits
}

/// The parameters of the summit that is reached from a sample, a few cells at a time.
fn climb(
    face: &TrimmedFace,
    grid: &SampleGrid,
    mut cell: [usize; 2],
    up: DVec3,
    around: Surroundings<'_>,
) -> Result<DVec2> {
    let surface = &face.region.surface;
    let mut place = grid.uv(cell);
    for _ in 0..16 {
        let first = cell.map(|index| index.saturating_sub(2));
        let last = [0, 1].map(|axis| (cell[axis] + 2).min(grid.values[axis].len() - 1));
        let mut evaluations = 0;
        let depth = |uv: DVec2| {
            let at = surface.at(uv);
            evaluations += 1;
            (-at.point.dot(up), -DVec2::new(at.du.dot(up), at.dv.dot(up)))
        };
        let enough = 1e-14 * around.scales.size;
        place =
            search::lowest_in_rectangle([grid.uv(first), grid.uv(last)], place, enough, depth).0;
        around.budget.spend(evaluations * surface.cost())?;
        let reached = [0, 1].map(|axis| {
            grid.values[axis]
                .partition_point(|&it| it < place[axis])
                .min(last[axis])
        });
        if (0..2).all(|axis| reached[axis].abs_diff(cell[axis]) <= 1) {
            break;
        }
        cell = reached;
    }
    Ok(place)
}
