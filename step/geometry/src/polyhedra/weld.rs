//! Finds the vertices of a shell: points within the tolerance of each other are one.

use glam::DVec3;
use rayon::prelude::*;

use crate::Sets;
use crate::index::{TASK, map_indices};

/// A unit direction in which no grid of points lines up.
pub(super) const ASKEW: DVec3 = DVec3::new(
    0.431_219_873_654_109_7,
    0.571_346_092_817_335_2,
    0.698_292_963_438_769_6,
);

pub(super) struct Vertices {
    /// The vertex at each corner. They are numbered in order of first use.
    pub of_corner: Vec<u32>,
    /// Each vertex is where its first corner is.
    pub points: Vec<DVec3>,
}

impl Vertices {
    pub fn of(corners: &[DVec3], tolerance: f64) -> Self {
        let mut sets = coincident(corners, tolerance);
        let mut of_corner: Vec<u32> = Vec::with_capacity(corners.len());
        let mut points = Vec::new();
        for (corner, &point) in corners.iter().enumerate() {
            let first = sets.lowest(corner as u32) as usize;
            if first == corner {
                of_corner.push(points.len() as u32);
                points.push(point);
            } else {
                of_corner.push(of_corner[first]);
            }
        }
        Self { of_corner, points }
    }

    /// Moves each corner to its vertex, and tells the longest move.
    pub fn snap(&self, corners: &mut [DVec3]) -> f64 {
        let mut longest = 0f64;
        for (corner, &vertex) in corners.iter_mut().zip(&self.of_corner) {
            let point = self.points[vertex as usize];
            if *corner != point {
                longest = longest.max(point.distance(*corner));
                *corner = point;
            }
        }
        longest
    }
}

/// Sweeps along one direction, and compares each point with those just behind it.
fn coincident(corners: &[DVec3], tolerance: f64) -> Sets {
    // Working coordinates are above -4, and positive numbers sort as their bits do.
    let height = |corner: usize| (corners[corner].dot(ASKEW) + 8.0).to_bits();
    let mut order = map_indices(corners.len(), |corner| (height(corner), corner as u32));
    if order.len() < TASK {
        order.sort_unstable_by_key(|&(height, _)| height);
    } else {
        order.par_sort_unstable_by_key(|&(height, _)| height);
    }

    let mut sets = Sets::new(corners.len());
    let mut behind = std::collections::VecDeque::<(f64, DVec3, u32)>::new();
    for (height, corner) in order {
        let (height, point) = (f64::from_bits(height), corners[corner as usize]);
        let passed = |&(other, ..): &(f64, DVec3, u32)| height - other > 1.1 * tolerance;
        while behind.front().is_some_and(passed) {
            behind.pop_front();
        }
        let mut stood_for = false;
        for &(_, other_point, other) in behind.iter().rev() {
            let squared = point.distance_squared(other_point);
            if squared <= tolerance * tolerance {
                sets.join(corner, other);
                // One point stands for those very near it, so that a crowd is not quadratic.
                stood_for |= squared * 64.0 <= tolerance * tolerance;
            }
            if squared == 0.0 {
                break;
            }
        }
        if !stood_for {
            behind.push_back((height, point, corner));
        }
    }
    sets
}
