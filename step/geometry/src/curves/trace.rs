//! A path as a chain of bows, in which a place is found by its distance from the start.

use glam::DVec3;

use super::bow::{self, Bow, GENTLE};
use super::form::SmoothCurve;
use super::piecewise::PiecewiseCurve;
use super::work::{Result, Work};

#[derive(Clone, Copy)]
pub(super) struct Trace<'a> {
    pub path: &'a PiecewiseCurve,
    pub bows: &'a [Bow],
}

impl PiecewiseCurve {
    /// Bows that cover the path, in order.
    pub(super) fn bows(&self, spread: f64, work: &Work) -> Result<Vec<Bow>> {
        let mut bows = Vec::with_capacity(self.spans.len());
        self.push_bows(spread, work, &mut bows)?;
        Ok(bows)
    }

    pub(super) fn push_bows(&self, spread: f64, work: &Work, bows: &mut Vec<Bow>) -> Result<()> {
        let first = bows.len();
        for (index, span) in self.spans.iter().enumerate() {
            bow::cover(
                &span.form,
                index,
                span.range,
                spread.min(GENTLE),
                work,
                bows,
            )?;
        }
        let mut along = 0.0;
        for bow in &mut bows[first..] {
            bow.along = [along, along + bow.along[1]];
            along = bow.along[1];
        }
        Ok(())
    }
}

impl Trace<'_> {
    /// The length along the chords.
    pub fn length(&self) -> f64 {
        self.bows.last().map_or(0.0, |bow| bow.along[1])
    }

    pub fn form(&self, bow: &Bow) -> &SmoothCurve {
        &self.path.spans[bow.span].form
    }

    /// The bow and the parameter at a distance from the start, or at the nearer end.
    fn find(&self, along: f64, work: &Work) -> Result<(usize, f64)> {
        let passed = self.bows.partition_point(|bow| bow.along[1] < along);
        let index = passed.min(self.bows.len() - 1);
        let bow = &self.bows[index];
        let fraction = (along - bow.along[0]) / (bow.along[1] - bow.along[0]);
        let u = if fraction >= 1.0 {
            bow.range[1]
        } else if fraction > 0.0 {
            bow.beside(self.form(bow), fraction, work)?
        } else {
            bow.range[0]
        };
        Ok((index, u))
    }

    pub fn point(&self, along: f64, work: &Work) -> Result<DVec3> {
        let (index, u) = self.find(along, work)?;
        Ok(self.form(&self.bows[index]).point(u))
    }

    /// The distance from a point to the part of the path between two distances from its start.
    /// Any distance above `limit` may be given as infinite.
    pub fn distance(&self, point: DVec3, part: [f64; 2], limit: f64, work: &Work) -> Result<f64> {
        let (first, from) = self.find(part[0].min(part[1]), work)?;
        let (last, to) = self.find(part[0].max(part[1]), work)?;
        work.spend(last.saturating_sub(first))?;
        let mut distance = f64::INFINITY;
        for index in first..=last {
            let bow = &self.bows[index];
            if bow.capsule().distance_to(point) <= limit {
                let start = if index == first { from } else { bow.range[0] };
                let end = if index == last { to } else { bow.range[1] };
                distance = distance.min(bow.nearest(self.form(bow), [start, end], point, work)?.1);
            }
        }
        Ok(distance)
    }
}
