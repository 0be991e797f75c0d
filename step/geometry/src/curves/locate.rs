//! Point inversion: where a curve passes a given point.

use std::sync::Arc;

use glam::DVec3;

use super::capsule_tree::CapsuleTree;
use super::chord_segment::{self, ChordSegment, GENTLE};
use super::piecewise::{PiecewiseCurve, Place};
use super::smooth::{Equation, SmoothCurve};
use super::work::{Failure, Result, Work};

/// A curve of more spans than this keeps its index, because many edges may lie on it.
const LONG: usize = 16;

#[derive(Debug)]
pub(super) struct Locator {
    segments: Vec<ChordSegment>,
    tree: CapsuleTree,
}

/// A place where a curve comes nearest to a point.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pass {
    pub place: Place,
    /// The distance from the start of the curve, measured along chords.
    pub along: f64,
    gap: f64,
    /// Whether another pass comes nearer, by less than the tolerance.
    pub is_loose: bool,
}

impl PiecewiseCurve {
    pub(super) fn with_index<T>(
        &self,
        work: &Work,
        search: impl FnOnce(&Locator) -> Result<T>,
    ) -> Result<T> {
        if let Some(index) = self.index.get() {
            return search(index);
        }
        let segments = self.segments(GENTLE, work)?;
        let tree = CapsuleTree::new(
            segments.iter().map(|segment| (segment.capsule(), None)),
            work,
        )?;
        let index = Locator { segments, tree };
        if self.spans.len() <= LONG {
            return search(&index);
        }
        work.store(index.segments.len())?;
        search(self.index.get_or_init(|| Arc::new(index)))
    }
}

impl Locator {
    pub fn length(&self) -> f64 {
        self.segments.last().map_or(0.0, |segment| segment.along[1])
    }

    /// The nearest pass, and each other that comes as near within the tolerance, in order.
    pub fn passes(
        &self,
        path: &PiecewiseCurve,
        point: DVec3,
        tolerance: f64,
        work: &Work,
    ) -> Result<Vec<Pass>> {
        let mut found = Vec::new();
        let mut nearest = f64::INFINITY;
        self.tree.towards(point, work, |index| {
            let segment = &self.segments[index];
            let (u, gap) =
                segment.nearest(&path.spans[segment.span].form, segment.range, point, work)?;
            let place = Place {
                span: segment.span,
                u,
            };
            found.push(pass(path, segment, place, gap));
            nearest = nearest.min(gap);
            Ok(nearest + tolerance)
        })?;
        found.retain(|pass| pass.gap <= nearest + tolerance);
        found.sort_by(|a, b| a.along.total_cmp(&b.along));

        let noise = super::rounding(point) + 1e-13 * self.length();
        let one_pass = |a: &Pass, b: &Pass| b.along - a.along <= 4.0 * (nearest + tolerance);
        let groups = found.chunk_by(one_pass);
        let best = groups.filter_map(|group| group.iter().min_by(|a, b| a.gap.total_cmp(&b.gap)));
        let ranked = best.map(|pass| Pass {
            is_loose: pass.gap > nearest + noise,
            ..*pass
        });
        Ok(ranked.collect())
    }

    pub fn pass_at(&self, path: &PiecewiseCurve, place: Place) -> Pass {
        let order = |span: usize, u| (span, path.spans[span].fraction(u));
        let passed = |segment: &ChordSegment| {
            order(segment.span, segment.range[1]) < order(place.span, place.u)
        };
        let index = self
            .segments
            .partition_point(passed)
            .min(self.segments.len() - 1);
        pass(path, &self.segments[index], place, 0.0)
    }
}

fn pass(path: &PiecewiseCurve, segment: &ChordSegment, place: Place, gap: f64) -> Pass {
    Pass {
        place,
        along: segment.along_at(segment.fraction_of(path.point(place))),
        gap,
        is_loose: false,
    }
}

impl SmoothCurve {
    /// The parameter at which an endless form comes nearest to a point.
    pub(super) fn nearest_parameter(&self, point: DVec3, work: &Work) -> Result<f64> {
        let target = point - self.origin;
        if let Equation::Line(step) = self.equation {
            let square = step.length_squared();
            return Ok(if square > 0.0 {
                target.dot(step) / square
            } else {
                0.0
            });
        }
        let range = [
            self.beyond(target, -1.0, work)?,
            self.beyond(target, 1.0, work)?,
        ];
        let mut segments = Vec::new();
        chord_segment::cover(self, 0, range, GENTLE, work, &mut segments)?;
        let ends = segments
            .iter()
            .map(|segment| segment.ends[0].distance(point));
        let within = ends.fold(f64::INFINITY, f64::min) + super::rounding(point);
        let mut best = (f64::NAN, f64::INFINITY);
        for segment in segments
            .iter()
            .filter(|segment| segment.capsule().distance_to(point) <= within)
        {
            let found = segment.nearest(self, segment.range, point, work)?;
            if found.1 < best.1 {
                best = found;
            }
        }
        Ok(best.0)
    }

    /// A parameter on one side of the apex past which the form only moves away from `target`.
    fn beyond(&self, target: DVec3, side: f64, work: &Work) -> Result<f64> {
        let far = 2.0 * (target.length() + 2.0 * self.equation.size());
        let mut u = side;
        loop {
            work.spend(self.equation.cost())?;
            let distance = self.at(u).point.length();
            if !distance.is_finite() {
                return Err(Failure::NotFinite);
            }
            if distance >= far {
                return Ok(u);
            }
            u *= 1.25;
        }
    }
}
