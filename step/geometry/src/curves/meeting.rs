//! Whether two nearby pieces of strands meet where they should not.

use glam::DVec3;

use super::crossings::{CrossingSearch, StrandPiece};
use super::departure::{self, AT_THE_POINT, Departure};
use super::work::Result;

impl CrossingSearch<'_> {
    /// Whether two pieces are rightly joined at one end, and lead away from each other.
    fn diverge(&self, a: &StrandPiece, b: &StrandPiece) -> bool {
        [(0, 1), (1, 0), (0, 0), (1, 1)].into_iter().any(|(i, j)| {
            let follows = a.strand == b.strand && a.segment.along[i] == b.segment.along[j];
            a.segment.ends[i].distance(b.segment.ends[j]) <= 2.0 * self.tolerance
                && (follows || self.is_at_vertex(a, i) && self.is_at_vertex(b, j))
                && self.cone(a, i).is_apart_from(&self.cone(b, j))
        })
    }

    /// A point where two pieces meet, and should not.
    pub fn meeting(&mut self, a: StrandPiece, b: StrandPiece) -> Result<Option<DVec3>> {
        let (mut first, mut pending) = (Some((a, b)), Vec::new());
        while let Some((a, b)) = first.take().or_else(|| pending.pop()) {
            self.work.spend(2)?;
            let (one, other) = (a.segment.capsule(), b.segment.capsule());
            let (fractions, points) = one.approach(&other);
            let gap = points[0].distance(points[1]);
            if gap > self.tolerance + one.radius + other.radius || self.diverge(&a, &b) {
                continue;
            }
            if !self.is_straight(&a) && (one.radius >= other.radius || self.is_straight(&b)) {
                let [one, other] = self.halves(&a)?;
                first = Some((one, b));
                pending.push((other, b));
            } else if !self.is_straight(&b) {
                let [one, other] = self.halves(&b)?;
                first = Some((a, one));
                pending.push((a, other));
            } else if gap <= self.tolerance {
                let along = [
                    a.segment.along_at(fractions[0]),
                    b.segment.along_at(fractions[1]),
                ];
                if !self.is_joint([a.strand, b.strand], along)? {
                    return Ok(Some(points[0]));
                }
            }
        }
        Ok(None)
    }

    /// Whether a contact, at these distances along two strands, belongs to a point that they share.
    fn is_joint(&mut self, strands: [usize; 2], along: [f64; 2]) -> Result<bool> {
        let is_one = strands[0] == strands[1];
        for ends in [[0, 0], [0, 1], [1, 0], [1, 1]] {
            let key = [0, 1].map(|side| (strands[side], ends[side]));
            let [p, q] = key.map(|(strand, end)| self.strands[strand].vertices[end]);
            if key[0] == key[1] || p.distance(q) > self.tolerance {
                continue;
            }
            let walks = key.map(|(strand, end)| {
                let trace = self.trace(strand);
                let (from, heading) = [(0.0, 1.0), (trace.length(), -1.0)][end];
                let reach = trace.length() / if is_one { 2.0 } else { 1.0 };
                Departure {
                    trace,
                    from,
                    heading,
                    reach,
                }
            });
            let [r, s] = [0, 1].map(|side| walks[side].progress(along[side]));
            if (r - s).abs() > 0.25 * r.max(s) + AT_THE_POINT * self.tolerance {
                continue;
            }
            if self.parted.get(&key).is_some_and(|&together| r <= together) {
                return Ok(true);
            }
            if let Some(together) = departure::parting(walks, r, self.tolerance, self.work)? {
                self.work.room_for(self.parted.len())?;
                self.parted.insert(key, together);
                return Ok(true);
            }
        }
        Ok(is_one && self.is_sharp_turn(strands[0], along)?)
    }

    /// Whether a strand only turns sharply between two places where it touches itself.
    fn is_sharp_turn(&self, strand: usize, along: [f64; 2]) -> Result<bool> {
        let trace = self.trace(strand);
        let from = along[0].midpoint(along[1]);
        let walks = [(-1.0, from), (1.0, trace.length() - from)];
        let walks = walks.map(|(heading, reach)| Departure {
            trace,
            from,
            heading,
            reach,
        });
        let contact = (along[0] - from).abs();
        Ok(departure::parting(walks, contact, self.tolerance, self.work)?.is_some())
    }
}
