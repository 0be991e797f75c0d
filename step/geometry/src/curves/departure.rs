//! Tells two curves that part from a common point from two that meet again or overlap.
//!
//! Curves that leave a point at a small angle, or tangentially, stay within the tolerance of each
//! other for a while. That is one meeting, at the point, as long as the gap between them grows.

use super::trace::Trace;
use super::work::{Result, Work};

/// Within this many tolerances of a common point, a contact is that point.
pub(super) const AT_THE_POINT: f64 = 4.0;

/// Curves whose gap is below this share of the tolerance coincide.
const COINCIDENT: f64 = 1.0 / 64.0;

/// A walk along a curve, away from one of its points.
#[derive(Clone, Copy)]
pub(super) struct Departure<'a> {
    pub trace: Trace<'a>,
    /// The distance of the point from the start of the curve.
    pub from: f64,
    /// 1 or -1.
    pub heading: f64,
    /// How far the walk can go.
    pub reach: f64,
}

impl Departure<'_> {
    /// How far the walk has gone at a distance from the start of the curve.
    pub fn progress(&self, along: f64) -> f64 {
        self.heading * (along - self.from)
    }

    fn along(&self, progress: f64) -> f64 {
        self.from + self.heading * progress.max(0.0).min(self.reach)
    }
}

/// How far two walks keep together, if they are still together at `contact` and then part.
pub(super) fn parting(
    [a, b]: [Departure<'_>; 2],
    contact: f64,
    tolerance: f64,
    work: &Work,
) -> Result<Option<f64>> {
    let close = AT_THE_POINT * tolerance;
    let gap = |progress: f64| {
        let beside = [0.75 * progress - close, 1.25 * progress + close].map(|it| b.along(it));
        let point = a.trace.point(a.along(progress), work)?;
        b.trace.distance(point, beside, close, work)
    };
    let stays_within = |limit: f64, length: f64| {
        [0.75, 0.5, 0.25].iter().try_fold(true, |within, share| {
            Ok(within && gap(share * length)? <= limit)
        })
    };
    let reach = a.reach.min(b.reach);
    if reach <= 2.0 * close {
        return Ok(Some(reach));
    }
    // Each curve may end a tolerance away from the vertex.
    if contact > close && !stays_within(2.25 * tolerance, contact)? {
        return Ok(None);
    }

    let mut together = contact.max(close).min(reach);
    let mut apart = (2.0 * together).min(reach);
    while gap(apart)? <= tolerance {
        if apart >= reach {
            return Ok(None);
        }
        (together, apart) = (apart, (2.0 * apart).min(reach));
    }
    if together <= close {
        return Ok(Some(apart));
    }
    for _ in 0..3 {
        let middle = together.midpoint(apart);
        if gap(middle)? <= tolerance {
            together = middle;
        } else {
            apart = middle;
        }
    }
    let overlap = stays_within(COINCIDENT * tolerance, together)?;
    Ok((!overlap).then_some(apart))
}
