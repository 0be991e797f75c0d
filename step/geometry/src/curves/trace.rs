//! A curve as a chain of chord segments, in which a place is found by its distance from the start.

use glam::DVec3;

use super::chord_segment::{self, ChordSegment, GENTLE};
use super::piecewise::PiecewiseCurve;
use super::smooth::SmoothCurve;
use super::work::{Result, Work};

#[derive(Clone, Copy)]
pub(super) struct Trace<'a> {
    pub path: &'a PiecewiseCurve,
    pub segments: &'a [ChordSegment],
}

impl PiecewiseCurve {
    /// Chord segments that cover the curve, in order.
    pub(super) fn segments(&self, spread: f64, work: &Work) -> Result<Vec<ChordSegment>> {
        let mut segments = Vec::with_capacity(self.spans.len());
        self.push_chord_segments(spread, work, &mut segments)?;
        Ok(segments)
    }

    pub(super) fn push_chord_segments(
        &self,
        spread: f64,
        work: &Work,
        segments: &mut Vec<ChordSegment>,
    ) -> Result<()> {
        let first = segments.len();
        for (index, span) in self.spans.iter().enumerate() {
            chord_segment::cover(
                &span.form,
                index,
                span.range,
                spread.min(GENTLE),
                work,
                segments,
            )?;
        }
        let mut along = 0.0;
        for segment in &mut segments[first..] {
            segment.along = [along, along + segment.along[1]];
            along = segment.along[1];
        }
        Ok(())
    }
}

impl Trace<'_> {
    /// The length along the chords.
    pub fn length(&self) -> f64 {
        self.segments.last().map_or(0.0, |segment| segment.along[1])
    }

    pub fn form(&self, segment: &ChordSegment) -> &SmoothCurve {
        &self.path.spans[segment.span].form
    }

    /// The segment and the parameter at a distance from the start, or at the nearer end.
    fn find(&self, along: f64, work: &Work) -> Result<(usize, f64)> {
        let passed = self
            .segments
            .partition_point(|segment| segment.along[1] < along);
        let index = passed.min(self.segments.len() - 1);
        let segment = &self.segments[index];
        let fraction = (along - segment.along[0]) / (segment.along[1] - segment.along[0]);
        let u = if fraction >= 1.0 {
            segment.range[1]
        } else if fraction > 0.0 {
            segment.beside(self.form(segment), fraction, work)?
        } else {
            segment.range[0]
        };
        Ok((index, u))
    }

    pub fn point(&self, along: f64, work: &Work) -> Result<DVec3> {
        let (index, u) = self.find(along, work)?;
        Ok(self.form(&self.segments[index]).point(u))
    }

    /// The distance from a point to the part of the curve between two distances from its start.
    /// Any distance above `limit` may be given as infinite.
    pub fn distance(&self, point: DVec3, part: [f64; 2], limit: f64, work: &Work) -> Result<f64> {
        let (first, from) = self.find(part[0].min(part[1]), work)?;
        let (last, to) = self.find(part[0].max(part[1]), work)?;
        work.spend(last.saturating_sub(first))?;
        let mut distance = f64::INFINITY;
        for index in first..=last {
            let segment = &self.segments[index];
            if segment.capsule().distance_to(point) <= limit {
                let start = if index == first {
                    from
                } else {
                    segment.range[0]
                };
                let end = if index == last { to } else { segment.range[1] };
                distance = distance.min(
                    segment
                        .nearest(self.form(segment), [start, end], point, work)?
                        .1,
                );
            }
        }
        Ok(distance)
    }
}
