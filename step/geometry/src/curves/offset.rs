//! Offset curves: C(u) + d·⟨V × C′(u)⟩. A 2D offset is the case V = +Z.

use std::sync::Arc;

use glam::{DMat3, DVec3};
use smallvec::SmallVec;

use super::chord_segment::{self, GENTLE};
use super::smooth::{Equation, Series, SmoothCurve};
use super::work::{Failure, Result, Work};

/// The most offsets in a row that have different reference directions. Each needs one more
/// derivative of the basis. Offsets with one direction merge, so their number has no limit.
const MAX_DEPTH: usize = 16;

/// Unit vectors whose cross product is no longer than this are parallel.
const PARALLEL: f64 = 1e-13;

/// The most derivatives that may vanish at an end of the basis.
const MAX_STILL: usize = 4;

#[derive(Debug)]
pub(super) struct Offset {
    basis: Equation,
    distance: f64,
    /// A unit vector.
    reference: DVec3,
    depth: usize,
}

impl SmoothCurve {
    /// The offset of this form, which is used over `range`. `reference` is a unit vector.
    pub(super) fn offset(
        &self,
        distance: f64,
        reference: DVec3,
        range: [f64; 2],
        work: &Work,
    ) -> Result<Self> {
        let mut origin = self.origin;
        let equation = match &self.equation {
            Equation::Line(along) => {
                let side = reference.cross(along.normalize_or_zero());
                if side.length() <= PARALLEL {
                    return Err(Failure::NoOffsetDirection);
                }
                origin += distance * side.normalize();
                Equation::Line(*along)
            }
            &Equation::Ellipse(x, y)
                if self.equation.radius().is_some() && parallel(x.cross(y), reference) =>
            {
                let inwards = x.cross(y).dot(reference).signum();
                let factor = 1.0 - inwards * distance / x.length();
                Equation::Ellipse(factor * x, factor * y)
            }
            Equation::Offset(inner) if parallel(inner.reference, reference) => {
                match inner.side(self, range, work)? {
                    Some(side) => {
                        let side = side * inner.reference.dot(reference).signum();
                        let distance = inner.distance + side * distance;
                        Offset::of(&inner.basis, distance, inner.reference)?
                    }
                    None => Offset::of(&self.equation, distance, reference)?,
                }
            }
            basis => Offset::of(basis, distance, reference)?,
        };
        Ok(Self { origin, equation })
    }
}

fn parallel(a: DVec3, unit: DVec3) -> bool {
    a.normalize().cross(unit).length() <= PARALLEL
}

impl Offset {
    fn of(basis: &Equation, distance: f64, reference: DVec3) -> Result<Equation> {
        let depth = match basis {
            Equation::Offset(inner) => inner.depth + 1,
            _ => 1,
        };
        if depth > MAX_DEPTH {
            return Err(Failure::TooComplex);
        }
        Ok(Equation::Offset(Arc::new(Self {
            basis: basis.clone(),
            distance,
            reference,
            depth,
        })))
    }

    /// Seen along the reference direction, whether this offset, which is `form`, runs with its
    /// basis (1) or against it (-1). `None` if it turns round at a cusp.
    fn side(&self, form: &SmoothCurve, range: [f64; 2], work: &Work) -> Result<Option<f64>> {
        let mut segments = Vec::new();
        chord_segment::cover(form, 0, range, GENTLE, work, &mut segments)?;
        work.spend(2 * segments.len() * self.cost())?;
        let mut sides = segments.iter().map(|segment| {
            let u = segment.range[0].midpoint(segment.range[1]);
            let across = |equation: &Equation| self.reference.cross(equation.at(u).velocity);
            across(&form.equation).dot(across(&self.basis)).signum()
        });
        let first = sides.next();
        Ok(first.filter(|&first| sides.all(|side| side == first)))
    }

    pub fn transformed(&self, matrix: &DMat3) -> Self {
        let image = matrix * self.reference;
        let scale = image.length();
        let handedness = (*matrix / scale).determinant().signum();
        Self {
            basis: self.basis.transformed(matrix),
            distance: self.distance * scale,
            reference: handedness * image / scale,
            depth: self.depth,
        }
    }

    pub fn size(&self) -> f64 {
        self.basis.size() + self.distance.abs()
    }

    pub fn cost(&self) -> usize {
        self.basis.cost() * (self.depth + 1) / self.depth + 3 * self.depth
    }

    pub fn waves(&self, width: f64) -> usize {
        self.basis.waves(width) * (self.depth + 1) / self.depth
    }

    /// The first `terms` Taylor coefficients at `u`.
    pub fn series(&self, u: f64, terms: usize) -> Series {
        let mut series = self.basis.series(u, terms + 1);
        let mut across = self.across(&series);
        if let Equation::Bezier(bezier) = &self.basis
            && across[0].length() <= PARALLEL * bezier.size()
        {
            // Repeated control points stop the basis, and a later derivative gives its direction.
            across = self.across(&bezier.series(u, terms + 1 + MAX_STILL));
            let is_still = |term: &&DVec3| term.length() <= 1e3 * PARALLEL * bezier.size();
            let still = across.iter().take(MAX_STILL).take_while(is_still).count();
            let sign = if u > 0.5 && still % 2 == 1 { -1.0 } else { 1.0 };
            across = across[still..].iter().map(|term| sign * *term).collect();
        }
        series.truncate(terms);
        for (term, side) in series.iter_mut().zip(unit(&across[..terms])) {
            *term += self.distance * side;
        }
        series
    }

    /// The series of V × C′ from the series of C.
    fn across(&self, basis: &[DVec3]) -> Series {
        let terms = basis.iter().enumerate().skip(1);
        terms
            .map(|(k, term)| self.reference.cross(k as f64 * *term))
            .collect()
    }
}

/// The series of v/|v| from the series of v. It is empty where v is zero.
fn unit(vector: &[DVec3]) -> Series {
    let mut unit = Series::new();
    let mut length: SmallVec<[f64; 4]> = SmallVec::from_slice(&[vector[0].length()]);
    if length[0] == 0.0 {
        return unit;
    }
    for k in 0..vector.len() {
        if k > 0 {
            let square: f64 = (0..=k).map(|j| vector[j].dot(vector[k - j])).sum();
            let known: f64 = (1..k).map(|j| length[j] * length[k - j]).sum();
            length.push((square - known) / (2.0 * length[0]));
        }
        let known: DVec3 = (1..=k).map(|j| length[j] * unit[k - j]).sum();
        unit.push((vector[k] - known) / length[0]);
    }
    unit
}
