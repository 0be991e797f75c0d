//! Solids of stacked boxes: steps, hooks and tunnels, with many coplanar faces.

use std::collections::HashMap;

use glam::{DVec3, IVec3};

use super::shell::Shell;
use crate::choices::Choices;

const GRID: IVec3 = IVec3::new(3, 3, 2);

pub(super) fn generate(choices: Choices) -> Shell {
    let mut cells = vec![IVec3::ZERO, IVec3::X, IVec3::Y];
    for choices in choices.some(["more-corners", "more-corners"], 16) {
        let neighbours = cells.iter().flat_map(|&cell| {
            IVec3::AXES
                .into_iter()
                .flat_map(move |step| [cell + step, cell - step])
        });
        let is_free = |cell: &IVec3| {
            cell.min_element() >= 0 && cell.cmplt(GRID).all() && !cells.contains(cell)
        };
        let free: Vec<IVec3> = neighbours.filter(is_free).collect();
        if let Some(&cell) = free.get(choices.index(free.len())) {
            cells.push(cell);
            if !corners(cell).all(|corner| is_manifold_at(&cells, corner)) {
                cells.pop();
            }
        }
    }
    let line = |index: i32| f64::from(index) + choices.real(0.0, -0.25..0.25);
    let lines = GRID
        .to_array()
        .map(|count| (0..=count).map(line).collect::<Vec<f64>>());
    surface(&cells, |node| {
        let point = DVec3::from(std::array::from_fn(|axis| lines[axis][node[axis] as usize]));
        (point - GRID.as_dvec3() / 2.0) * 0.35
    })
}

fn corners(cell: IVec3) -> impl Iterator<Item = IVec3> {
    (0..8).map(move |bits| cell + IVec3::new(bits & 1, bits >> 1 & 1, bits >> 2))
}

/// Whether, of the eight cells around a node, the full ones hang together and so do the empty ones.
fn is_manifold_at(cells: &[IVec3], node: IVec3) -> bool {
    [true, false].into_iter().all(|full| {
        let mut rest: Vec<IVec3> = corners(node - 1)
            .filter(|cell| cells.contains(cell) == full)
            .collect();
        let mut reached: Vec<IVec3> = rest.pop().into_iter().collect();
        while let Some(cell) = reached.pop() {
            reached.extend(rest.extract_if(.., |other| other.distance_squared(cell) == 1));
        }
        rest.is_empty()
    })
}

fn surface(cells: &[IVec3], position: impl Fn(IVec3) -> DVec3) -> Shell {
    let mut shell = Shell::default();
    let mut nodes = HashMap::new();
    for (&cell, axis) in cells
        .iter()
        .flat_map(|cell| (0..3).map(move |axis| (cell, axis)))
    {
        let [out, u, v] = [0, 1, 2].map(|turn| IVec3::AXES[(axis + turn) % 3]);
        for (neighbour, start, u, v) in [(cell + out, cell + out, u, v), (cell - out, cell, v, u)] {
            if !cells.contains(&neighbour) {
                let square = [start, start + u, start + u + v, start + v].map(|node| {
                    *nodes
                        .entry(node)
                        .or_insert_with(|| shell.add_points([position(node)])[0])
                });
                shell.add_face(square);
            }
        }
    }
    shell
}
