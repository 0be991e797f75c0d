//! B-spline surfaces.

use std::sync::OnceLock;

use glam::{DVec2, DVec3, DVec4};

use super::projection::Grid;
use super::surface::SurfacePoint;
use crate::budget::Result;
use crate::curves::{Failure, Knots, SplineFault, Work};

/// The highest degree that is evaluated. CAD systems stop at 25 or below.
pub const MAX_DEGREE: usize = 31;

/// A B-spline surface as a file gives it. The outer lists run along u.
pub struct SplineSurface {
    pub degrees: [i64; 2],
    pub points: Vec<Vec<DVec3>>,
    pub knots: [Knots; 2],
    pub weights: Option<Vec<Vec<f64>>>,
}

impl SplineSurface {
    fn counts(&self) -> [usize; 2] {
        [self.points.len(), self.points.first().map_or(0, Vec::len)]
    }

    pub fn faults(&self) -> Vec<SplineFault> {
        let knots = self.knot_fault().map(SplineFault::Knots);
        let weights = self.weight_fault().map(SplineFault::Weights);
        knots.into_iter().chain(weights).collect()
    }

    /// Whether it defines a surface, in spite of any faults.
    pub fn is_usable(&self) -> bool {
        let counts = self.counts();
        self.points.iter().all(|row| row.len() == counts[1])
            && (0..2).all(|axis| self.knots[axis].are_usable(self.degrees[axis], counts[axis]))
            && self.weight_fault().is_none()
    }

    fn knot_fault(&self) -> Option<String> {
        let counts = self.counts();
        if let Some(row) = self.points.iter().position(|row| row.len() != counts[1]) {
            let (number, length, first) = (row + 1, self.points[row].len(), counts[1]);
            return Some(format!(
                "row {number} has {length} control points, and the first has {first}"
            ));
        }
        (0..2).find_map(|axis| {
            let fault = self.knots[axis].fault(self.degrees[axis], counts[axis])?;
            Some(format!("in {}, {fault}", ["u", "v"][axis]))
        })
    }

    fn weight_fault(&self) -> Option<String> {
        let (weights, [rows, columns]) = (self.weights.as_ref()?, self.counts());
        if weights.len() != rows || weights.iter().any(|row| row.len() != columns) {
            return Some(format!(
                "the weights are not {rows} rows of {columns}, as the control points are"
            ));
        }
        let is_bad = |weight: &f64| !(weight.is_finite() && *weight > 0.0);
        let (index, weight) = weights
            .iter()
            .flatten()
            .enumerate()
            .find(|(_, it)| is_bad(it))?;
        let (row, column) = (index / columns + 1, index % columns + 1);
        Some(format!(
            "weight {column} of row {row} is {weight}; it must be positive"
        ))
    }
}

/// A B-spline surface that is ready to evaluate.
#[derive(Debug)]
pub(super) struct ControlNet {
    bases: [Basis; 2],
    /// Homogeneous, row by row.
    points: Vec<DVec4>,
    columns: usize,
    /// Where to start the search for a point.
    pub grid: OnceLock<Grid>,
}

#[derive(Debug)]
struct Basis {
    degree: usize,
    knots: Vec<f64>,
    /// The distinct knots in the range of the parameter.
    breaks: Vec<f64>,
}

impl ControlNet {
    /// The net about its first control point, and that point.
    pub fn new(spline: &SplineSurface, work: &Work) -> Result<(Self, DVec3)> {
        if !spline.is_usable() {
            return Err(Failure::NotFinite);
        }
        if spline
            .degrees
            .iter()
            .any(|&degree| degree > MAX_DEGREE as i64)
        {
            return Err(Failure::TooComplex);
        }
        let (counts, origin) = (spline.counts(), spline.points[0][0]);
        work.spend(counts[0] * counts[1])?;
        let weights = || spline.weights.iter().flatten().flatten().copied();
        let heaviest = weights().fold(0.0, f64::max);
        let weights = weights()
            .map(|weight| weight / heaviest)
            .chain(std::iter::repeat(1.0));
        let points = spline.points.iter().flatten().zip(weights);
        let points: Vec<DVec4> = points
            .map(|(&it, weight)| weight * (it - origin).extend(1.0))
            .collect();
        let bases = [0, 1].map(|axis| {
            let degree = spline.degrees[axis] as usize;
            let knots = spline.knots[axis].vector(degree as i64, counts[axis]);
            let mut breaks = knots[degree..=counts[axis]].to_vec();
            breaks.dedup();
            Basis {
                degree,
                knots,
                breaks,
            }
        });
        let is_moderate = |point: &DVec4| point.abs().max_element() < 1e50 && point.w > 1e-50;
        let is_spread = |basis: &Basis| {
            let mut widths = basis.breaks.windows(2).map(|pair| pair[1] - pair[0]);
            widths.all(|width| (1e-50..1e50).contains(&width))
        };
        if !points.iter().all(is_moderate) || !bases.iter().all(is_spread) {
            return Err(Failure::NotFinite);
        }
        let (columns, grid) = (counts[1], OnceLock::new());
        Ok((
            Self {
                bases,
                points,
                columns,
                grid,
            },
            origin,
        ))
    }

    pub fn degree(&self, axis: usize) -> usize {
        self.bases[axis].degree
    }

    pub fn breaks(&self, axis: usize) -> &[f64] {
        &self.bases[axis].breaks
    }

    pub fn domain(&self, axis: usize) -> [f64; 2] {
        let breaks = self.breaks(axis);
        [breaks[0], breaks[breaks.len() - 1]]
    }

    pub fn cost(&self) -> usize {
        2 + (self.degree(0) + 2) * (self.degree(1) + 2) / 8
    }

    pub fn at(&self, uv: DVec2) -> SurfacePoint {
        let [[value, by_v], [by_u, _]] = match self.degree(0).max(self.degree(1)) {
            0..4 => self.derivatives::<4, 2>(uv),
            4..8 => self.derivatives::<8, 2>(uv),
            _ => self.derivatives::<{ MAX_DEGREE + 1 }, 2>(uv),
        };
        let point = value.project();
        let [du, dv] = [by_u, by_v].map(|by| (by.truncate() - by.w * point) / value.w);
        SurfacePoint { point, du, dv }
    }

    pub fn second_derivatives(&self, uv: DVec2) -> [DVec3; 3] {
        let all = self.derivatives::<{ MAX_DEGREE + 1 }, 3>(uv);
        let SurfacePoint { point, du, dv } = self.at(uv);
        let (u, v) = (all[1][0].w, all[0][1].w);
        let known = [2.0 * u * du, u * dv + v * du, 2.0 * v * dv];
        let second = [all[2][0], all[1][1], all[0][2]];
        [0, 1, 2].map(|k| (second[k].truncate() - second[k].w * point - known[k]) / all[0][0].w)
    }

    /// The homogeneous point, differentiated i times by u and j times by v, for i + j below ORDERS.
    fn derivatives<const N: usize, const ORDERS: usize>(
        &self,
        uv: DVec2,
    ) -> [[DVec4; ORDERS]; ORDERS] {
        let (first_row, by_u) = self.bases[0].functions::<N, ORDERS>(uv.x);
        let (first_column, by_v) = self.bases[1].functions::<N, ORDERS>(uv.y);
        let mut sums = [[DVec4::ZERO; ORDERS]; ORDERS];
        for row in 0..(self.degree(0) + 1).min(N) {
            let start = (first_row + row) * self.columns + first_column;
            let points = &self.points[start..=start + self.degree(1)];
            for (j, functions) in by_v.iter().enumerate() {
                let across: DVec4 = points.iter().zip(functions).map(|(&it, &by)| by * it).sum();
                for (i, by_u) in by_u.iter().enumerate().take(ORDERS - j) {
                    sums[i][j] += by_u[row] * across;
                }
            }
        }
        sums
    }
}

impl Basis {
    /// The first control point that counts at `t`, and the basis functions with their derivatives.
    fn functions<const N: usize, const ORDERS: usize>(
        &self,
        t: f64,
    ) -> (usize, [[f64; N]; ORDERS]) {
        let (degree, knots) = (self.degree, &self.knots[..]);
        let (start, end) = (self.breaks[0], self.breaks[self.breaks.len() - 1]);
        let t = t.max(start).min(end);
        let span = knots.partition_point(|&knot| knot <= t && knot < end) - 1;
        // Order k is plain up to k degrees below the top, and then takes k differences.
        let mut all = [[0.0; N]; ORDERS];
        all[0][0] = 1.0;
        for level in 1..=degree {
            let order = degree - level + 1;
            if order < ORDERS {
                all[order] = all[0];
            }
            let mut carried = [0.0; ORDERS];
            for index in 0..level {
                let (low, high) = (knots[span + 1 + index - level], knots[span + 1 + index]);
                let scale = (high - low).recip();
                let share = all[0][index] * scale;
                all[0][index] = carried[0] + (high - t) * share;
                carried[0] = (t - low) * share;
                for k in order..ORDERS {
                    let slope = level as f64 * all[k][index] * scale;
                    all[k][index] = carried[k] - slope;
                    carried[k] = slope;
                }
            }
            (0..ORDERS).for_each(|k| all[k][level] = carried[k]);
        }
        (span - degree, all)
    }
}
