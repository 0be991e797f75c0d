//! Chord segments: pieces of a smooth curve so nearly straight that their chords stand for them.

use glam::DVec3;

use super::capsule::Capsule;
use super::smooth::{Equation, Sample, SmoothCurve};
use super::work::{Result, Work};

/// The usual limit of [`ChordSegment::spread`]: an eighth of a circle is just within it.
pub(super) const GENTLE: f64 = 0.4;

/// The spread of a segment that may point any way.
const ANY_WAY: f64 = 2.0;

/// A segment whose range is below this share of its parameter's magnitude is not halved.
const FINEST: f64 = 1e-14;

#[derive(Clone, Copy, Debug)]
pub(super) struct ChordSegment {
    /// The index of the span in its curve.
    pub span: usize,
    pub range: [f64; 2],
    pub ends: [DVec3; 2],
    /// The farthest that a unit tangent is from the unit chord.
    pub spread: f64,
    /// The distances of the ends from the start of the curve, measured along chords.
    pub along: [f64; 2],
}

impl ChordSegment {
    fn through(form: &SmoothCurve, span: usize, [start, middle, end]: [Sample; 3]) -> Self {
        let width = end.u - start.u;
        let chord = end.point - start.point;
        let length = chord.length();
        let [first, central, last] = [start, middle, end].map(|sample| width * sample.velocity);
        let speed = central.length();
        let mut square: f64 = 0.0;
        for step in [
            first,
            central,
            last,
            middle.point - start.point,
            end.point - middle.point,
        ] {
            let stride = step.length();
            if stride > 1e-12 * speed {
                square = square.max((step * (length / stride) - chord).length_squared());
            }
        }
        // A chord far from what the speed accounts for hides a jump or a sharp turn.
        let spread = match (0.25..=4.0).contains(&(speed / length)) {
            true => square.sqrt() / length,
            false => ANY_WAY,
        };
        Self {
            span,
            range: [start.u, end.u],
            ends: [form.origin + start.point, form.origin + end.point],
            spread,
            along: [0.0, length],
        }
    }

    pub fn chord(&self) -> DVec3 {
        self.ends[1] - self.ends[0]
    }

    /// A capsule that holds the segment. A circular arc fills half its radius.
    pub fn capsule(&self) -> Capsule {
        Capsule {
            ends: self.ends,
            radius: self.chord().length() * self.spread / 2.0,
        }
    }

    pub fn can_be_halved(&self) -> bool {
        let [from, to] = self.range;
        (to - from).abs() > FINEST * from.abs().max(to.abs()).max(1.0)
    }

    pub fn halves(&self, form: &SmoothCurve, work: &Work) -> Result<[Self; 2]> {
        work.spend(5 * form.equation.cost())?;
        let [from, to] = self.range;
        let middle = from.midpoint(to);
        let samples = [from, from.midpoint(middle), middle, middle.midpoint(to), to];
        let [a, b, c, d, e] = samples.map(|u| form.at(u));
        let mut halves = [[a, b, c], [c, d, e]].map(|half| Self::through(form, self.span, half));
        let joint = self.along_at(self.fraction_of(halves[0].ends[1]));
        halves[0].along = [self.along[0], joint];
        halves[1].along = [joint, self.along[1]];
        Ok(halves)
    }

    /// How far along the chord a point lies, from 0 to 1.
    pub fn fraction_of(&self, point: DVec3) -> f64 {
        self.capsule().fraction_of(point)
    }

    pub fn along_at(&self, fraction: f64) -> f64 {
        self.along[0] + fraction * (self.along[1] - self.along[0])
    }

    /// The parameter of the point of the segment that lies beside this fraction of the chord.
    pub fn beside(&self, form: &SmoothCurve, fraction: f64, work: &Work) -> Result<f64> {
        let chord = self.chord();
        let foot = self.ends[0] - form.origin + fraction * chord;
        solve(form, self.range, fraction, work, |sample| {
            ((sample.point - foot).dot(chord), sample.velocity.dot(chord))
        })
    }

    /// The parameter and the distance of the point nearest to `target`, within a part of the range.
    pub fn nearest(
        &self,
        form: &SmoothCurve,
        range: [f64; 2],
        target: DVec3,
        work: &Work,
    ) -> Result<(f64, f64)> {
        let (guess, target) = (self.fraction_of(target), target - form.origin);
        let sense = (range[1] - range[0]).signum();
        let inner = solve(form, range, guess, work, |sample| {
            let slope = sense * sample.velocity.length_squared();
            (sense * (sample.point - target).dot(sample.velocity), slope)
        })?;
        let found = [range[0], range[1], inner].map(|u| (u, form.at(u).point.distance(target)));
        let nearer = |a: (f64, f64), b: (f64, f64)| if b.1 < a.1 { b } else { a };
        Ok(found.into_iter().fold(found[0], nearer))
    }
}

/// The root, or else the nearer end, of a function that rises from `range[0]` to `range[1]`.
/// `function` gives the value and its slope. This is Newton's method, kept in a bracket.
fn solve(
    form: &SmoothCurve,
    range: [f64; 2],
    guess: f64,
    work: &Work,
    function: impl Fn(Sample) -> (f64, f64),
) -> Result<f64> {
    let [mut before, mut after] = range;
    let mut u = before + guess * (after - before);
    for round in 0..128 {
        work.spend(form.equation.cost())?;
        let (value, slope) = function(form.at(u));
        if value < 0.0 {
            before = u;
        } else if value > 0.0 {
            after = u;
        }
        let newton = u - value / slope;
        let inside = before.min(after) < newton && newton < before.max(after);
        let next = if inside && round < 32 {
            newton
        } else {
            before.midpoint(after)
        };
        if newton == u || next == u {
            break;
        }
        let settled = (next - u).abs() <= f64::EPSILON * (range[1] - range[0]).abs();
        u = next;
        if settled {
            break;
        }
    }
    Ok(u)
}

/// Appends segments that cover a range of a form. Each is within `spread`, or too small to halve.
pub(super) fn cover(
    form: &SmoothCurve,
    span: usize,
    range: [f64; 2],
    spread: f64,
    work: &Work,
    segments: &mut Vec<ChordSegment>,
) -> Result<()> {
    let [from, to] = range;
    if let Equation::Line(step) = form.equation {
        segments.push(ChordSegment {
            span,
            range,
            ends: range.map(|u| form.point(u)),
            spread: 0.0,
            along: [0.0, (to - from).abs() * step.length()],
        });
        return work.spend(1);
    }
    let (parts, cost) = (form.equation.waves(to - from), form.equation.cost());
    let negligible = 1e-12 * form.equation.size();
    work.spend(parts * cost)?;
    let node = |index: usize| from + (to - from) * index as f64 / parts as f64;
    let mut start = form.at(from);
    let mut pending = vec![form.at(to)];
    pending.extend((1..parts).rev().map(|index| form.at(node(index))));
    while let Some(&end) = pending.last() {
        work.spend(2 * cost)?;
        let middle = form.at(start.u.midpoint(end.u));
        let segment = ChordSegment::through(form, span, [start, middle, end]);
        let reach = segment.along[1] + ((end.u - start.u) * middle.velocity).length();
        if segment.spread > spread && reach > negligible && segment.can_be_halved() {
            pending.push(middle);
        } else {
            segments.push(segment);
            work.room_for(segments.len())?;
            pending.pop();
            start = end;
        }
    }
    Ok(())
}

/// The widest jump that an offset makes where the direction in which it is offset flips.
pub(super) fn widest_jump(form: &SmoothCurve, range: [f64; 2], work: &Work) -> Result<f64> {
    let mut segments = Vec::new();
    if matches!(form.equation, Equation::Offset(_)) {
        cover(form, 0, range, GENTLE, work, &mut segments)?;
    }
    let jumps = segments.iter().filter(|segment| !segment.can_be_halved());
    Ok(jumps.map(|segment| segment.along[1]).fold(0.0, f64::max))
}
