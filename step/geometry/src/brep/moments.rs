//! The area, volume and centroids of a face, as integrals along its loops.
//!
//! By Green's theorem, the integral of f over a region is that of F along its border, where F is
//! the integral of f across, in one parameter. Between its nodes, each piece of a loop is taken as
//! the polynomial through them. So the border is closed exactly, even where an edge misses its
//! surface, and no derivative of the edge is needed.

use std::ops::{Add, Mul};
use std::sync::LazyLock;

use glam::{DVec2, DVec4};

use super::edge::Paths;
use super::leg::{Leg, Node};
use super::scales::Scales;
use crate::budget::{Budget, Result};
use crate::quadrature::{differentiation, gauss, lobatto};
use crate::surfaces::Surface;

/// The error allowed for each piece, as a share of the square of the face's size.
const ACCURACY: f64 = 1e-12;

/// The share of the strip between an edge and its surface that is allowed as an error on top.
const SHARE_OF_GAP: f64 = 0.05;

const NODES: usize = 7;
const MOST_HALVINGS: u32 = 30;

static ALONG: LazyLock<[(f64, f64); NODES]> = LazyLock::new(lobatto);
static SLOPES: LazyLock<[[f64; NODES]; NODES]> =
    LazyLock::new(|| differentiation(ALONG.map(|(node, _)| node)));
static ACROSS: LazyLock<[(f64, f64); 8]> = LazyLock::new(gauss);
/// Exact along the straight lines of a developable surface.
static ACROSS_A_LINE: LazyLock<[(f64, f64); 2]> = LazyLock::new(gauss);

/// Each is a first moment about the origin, extended by the amount itself.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Moments {
    pub area: DVec4,
    /// Of the cone from the origin to the face, signed by σu × σv.
    pub volume: DVec4,
}

impl Add for Moments {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            area: self.area + other.area,
            volume: self.volume + other.volume,
        }
    }
}

impl Mul<f64> for Moments {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self {
            area: self.area * factor,
            volume: self.volume * factor,
        }
    }
}

impl std::iter::Sum for Moments {
    fn sum<I: Iterator<Item = Self>>(all: I) -> Self {
        all.fold(Self::default(), Add::add)
    }
}

pub(super) struct Integrator<'a> {
    surface: &'a Surface,
    paths: &'a Paths,
    scales: &'a Scales,
    budget: &'a Budget,
    /// The parameter in which F integrates.
    across: usize,
    /// F starts at the first. Between two, one Gauss rule is enough.
    cuts: Vec<f64>,
    face_size: f64,
    /// How far the edges and the surface are from each other, or from being exact.
    gap: f64,
}

impl<'a> Integrator<'a> {
    /// For loops within a rectangle of the parameters.
    pub fn new(
        (surface, [low, high]): (&'a Surface, [DVec2; 2]),
        (face_size, gap): (f64, f64),
        paths: &'a Paths,
        scales: &'a Scales,
        budget: &'a Budget,
    ) -> Result<Self> {
        let joints = |axis: usize| surface.joints(axis, [low[axis], high[axis]], budget);
        let (us, vs) = (joints(0)?, joints(1)?);
        let (across, cuts) = match surface.is_developable() || vs.len() <= us.len() {
            true => (1, vs),
            false => (0, us),
        };
        let gap = gap + 1e3 * f64::EPSILON * (surface.magnitude() + scales.size);
        let mut integrator = Self {
            surface,
            paths,
            scales,
            budget,
            across,
            cuts,
            face_size,
            gap,
        };
        if !surface.is_developable() && !surface.has_closed_form() {
            integrator.refine_cuts([low[1 - across], high[1 - across]])?;
        }
        Ok(integrator)
    }

    fn refine_cuts(&mut self, [low, high]: [f64; 2]) -> Result<()> {
        let allowed = self.allowed(self.face_size) / (high - low) / self.cuts.len() as f64;
        let mut pending: Vec<(f64, u32)> = self.cuts.drain(1..).rev().map(|cut| (cut, 0)).collect();
        while let Some(&(to, depth)) = pending.last() {
            self.budget.spend(72 * self.surface.cost())?;
            let from = self.cuts[self.cuts.len() - 1];
            let middle = from.midpoint(to);
            let is_rough = [0.1, 0.47, 0.9].into_iter().any(|share| {
                let line = |range| self.line(low + share * (high - low), range);
                self.differ(
                    line([from, to]),
                    line([from, middle]) + line([middle, to]),
                    allowed,
                )
            });
            if is_rough && depth < 8 {
                pending.pop();
                pending.extend([(to, depth + 1), (middle, depth + 1)]);
            } else {
                self.cuts.push(to);
                pending.pop();
            }
        }
        Ok(())
    }

    fn allowed(&self, length: f64) -> f64 {
        ACCURACY * self.face_size * self.face_size + SHARE_OF_GAP * self.gap * length
    }

    fn differ(&self, one: Moments, other: Moments, allowed: f64) -> bool {
        let size = self.scales.size.max(self.face_size);
        let as_area = |moments: Moments| {
            let unit = DVec4::new(size, size, size, 1.0);
            ((moments.area / unit).abs() + (moments.volume / (unit * size)).abs()).max_element()
        };
        as_area(one + other * -1.0) > allowed + 1e-14 * as_area(one)
    }

    /// The integral across one range, at one value of the other parameter.
    fn line(&self, other: f64, [from, to]: [f64; 2]) -> Moments {
        let rule: &[_] = if self.surface.is_developable() {
            &*ACROSS_A_LINE
        } else {
            &*ACROSS
        };
        let term = |&(share, weight): &(f64, f64)| {
            let mut uv = DVec2::splat(other);
            uv[self.across] = from + share * (to - from);
            let at = self.surface.at(uv);
            let normal = at.du.cross(at.dv);
            Moments {
                area: at.point.extend(1.0) * normal.length(),
                volume: (at.point / 4.0).extend(1.0 / 3.0) * at.point.dot(normal),
            } * weight
        };
        rule.iter().map(term).sum::<Moments>() * (to - from)
    }

    /// F, and how many ranges it took.
    fn potential(&self, uv: DVec2) -> (Moments, usize) {
        let (other, end) = (uv[1 - self.across], uv[self.across]);
        let passed = self.cuts.partition_point(|&cut| cut < end).max(1);
        let ranges = self.cuts[..passed]
            .windows(2)
            .map(|pair| [pair[0], pair[1]]);
        let ranges = ranges
            .chain([[self.cuts[passed - 1], end]])
            .filter(|[from, to]| from != to);
        (ranges.map(|range| self.line(other, range)).sum(), passed)
    }

    /// What a leg adds to a loop that has its region on the left.
    pub fn along(&self, leg: &Leg) -> Result<Moments> {
        if !leg.is_straight {
            return self.refined(leg, self.rule(leg)?, 0);
        }
        let (axis, [from, to]) = (1 - self.across, leg.ends.map(|end| end.uv));
        if from[axis] == to[axis] {
            return Ok(Moments::default());
        }
        let range = [from[axis].min(to[axis]), from[axis].max(to[axis])];
        let at = |joint: f64| from.lerp(to, (joint - from[axis]) / (to[axis] - from[axis]));
        let mut sum = Moments::default();
        for pair in self.surface.joints(axis, range, self.budget)?.windows(2) {
            let piece = Leg::link([at(pair[0]), at(pair[1])], leg.ring);
            let first = self.rule(&piece)?;
            let is_exact = self.surface.is_plane()
                || pair[1] - pair[0] <= 1e-9 * self.surface.ranges[axis].width().min(1.0);
            sum = sum
                + if is_exact {
                    first
                } else {
                    self.refined(&piece, first, 0)?
                };
        }
        Ok(sum * (to[axis] - from[axis]).signum())
    }

    fn refined(&self, leg: &Leg, whole: Moments, depth: u32) -> Result<Moments> {
        let middle = self.node(leg, 0.5);
        let halves = [[leg.ends[0], middle], [middle, leg.ends[1]]].map(|ends| {
            let half = Leg { ends, ..*leg };
            match half.length() <= self.scales.negligible(self.gap) {
                true => Leg::link(ends.map(|end| end.uv), leg.ring),
                false => half,
            }
        });
        let parts = [self.rule(&halves[0])?, self.rule(&halves[1])?];
        let length = leg.edge.map_or(self.face_size / 8.0, |_| leg.length());
        if depth == MOST_HALVINGS || !self.differ(whole, parts[0] + parts[1], self.allowed(length))
        {
            return Ok(parts[0] + parts[1]);
        }
        Ok(self.refined(&halves[0], parts[0], depth + 1)?
            + self.refined(&halves[1], parts[1], depth + 1)?)
    }

    fn node(&self, leg: &Leg, share: f64) -> Node {
        leg.node_at(share, self.surface, self.paths, self.scales)
    }

    fn rule(&self, leg: &Leg) -> Result<Moments> {
        let nodes: [DVec2; NODES] = std::array::from_fn(|index| match index {
            0 => leg.ends[0].uv,
            _ if index == NODES - 1 => leg.ends[1].uv,
            _ if leg.is_straight => leg.ends[0].uv.lerp(leg.ends[1].uv, ALONG[index].0),
            _ => self.node(leg, ALONG[index].0).uv,
        });
        let axis = 1 - self.across;
        let (mut sum, mut lines) = (Moments::default(), 0);
        for (index, slopes) in SLOPES.iter().enumerate() {
            let rises = nodes.iter().map(|node| node[axis] - nodes[0][axis]);
            let slope: f64 = rises.zip(slopes).map(|(rise, factor)| rise * factor).sum();
            let (potential, count) = self.potential(nodes[index]);
            sum = sum + potential * (slope * ALONG[index].1);
            lines += count;
        }
        let each = if self.surface.is_developable() { 2 } else { 8 };
        self.budget
            .spend(lines * each * self.surface.cost() + NODES * self.surface.search_cost())?;
        Ok(if self.across == 1 { sum * -1.0 } else { sum })
    }
}
