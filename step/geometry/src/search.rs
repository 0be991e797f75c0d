//! Roots and minima of functions that are simple within a small range.

use glam::DVec2;

/// Rounds of [`lowest`] that narrow a range to the precision of its numbers.
pub(crate) const STEPS: usize = 72;

/// The most evaluations in one call of [`root`], or on one line of [`lowest_in_rectangle`].
const MOST_EVALUATIONS: usize = 40;

/// The place and the value of a minimum, by golden section. Each round narrows the range by 0.62.
pub(crate) fn lowest(
    [mut low, mut high]: [f64; 2],
    rounds: usize,
    mut value: impl FnMut(f64) -> f64,
) -> (f64, f64) {
    const SHARE: f64 = 0.381_966_011_250_105_1;
    let start = low + SHARE * (high - low);
    let mut best = (start, value(start));
    for _ in 0..rounds {
        if (best.0 - low).abs() > (high - best.0).abs() {
            (low, high) = (high, low);
        }
        let place = best.0 + SHARE * (high - best.0);
        let next = (place, value(place));
        if next.1 < best.1 {
            (low, best) = (best.0, next);
        } else {
            high = place;
        }
    }
    best
}

/// A place between two whose values differ in sign, at which the value is within `enough` of 0.
/// Where the function jumps, it is the place of the jump. This is the Illinois method.
pub(crate) fn root(
    [mut old, mut new]: [(f64, f64); 2],
    enough: f64,
    mut value: impl FnMut(f64) -> f64,
) -> f64 {
    for _ in 0..MOST_EVALUATIONS {
        let place = new.0 - new.1 * (new.0 - old.0) / (new.1 - old.1);
        if !place.is_finite() || place == new.0 {
            break;
        }
        let next = (place, value(place));
        old = if next.1 * new.1 < 0.0 {
            new
        } else {
            (old.0, old.1 / 2.0)
        };
        new = next;
        if new.1.abs() <= enough {
            break;
        }
    }
    new.0
}

/// The place and the value of a minimum, reached from `start` by Powell's method. `function` gives
/// the value and the gradient. The search ends when a round gains no more than `enough`.
pub(crate) fn lowest_in_rectangle(
    [low, high]: [DVec2; 2],
    start: DVec2,
    enough: f64,
    mut function: impl FnMut(DVec2) -> (f64, DVec2),
) -> (DVec2, f64) {
    let mut best = (start, function(start));
    let size = high - low;
    for _ in 0..12 {
        let (before, mut first_stop) = (best, best.0);
        // The way between the minima on two parallel lines leads along the valley.
        for turn in 0..4 {
            let (from, (_, gradient)) = best;
            first_stop = if turn == 1 { from } else { first_stop };
            let line = [
                DVec2::Y * size,
                DVec2::X * size,
                DVec2::Y * size,
                from - first_stop,
            ][turn];
            let downhill = -line * gradient.dot(line).signum();
            let room = (DVec2::select(downhill.cmpgt(DVec2::ZERO), high, low) - from) / downhill;
            let room = DVec2::select(downhill.cmpeq(DVec2::ZERO), DVec2::INFINITY, room);
            let step = downhill * room.min_element();
            let first = gradient.dot(step);
            if !(f64::MIN..-enough).contains(&first) {
                continue;
            }
            let mut slope = |share: f64| {
                let place = from + share * step;
                let found = function(place);
                if found.0 < best.1.0 {
                    best = (place, found);
                }
                found.1.dot(step)
            };
            let last = slope(1.0);
            if last > 0.0 {
                root(
                    [(0.0, first), (1.0, last)],
                    enough.max(-1e-5 * first),
                    slope,
                );
            }
        }
        if before.1.0 - best.1.0 <= enough {
            break;
        }
    }
    (best.0, best.1.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_a_root_and_a_sharp_minimum() {
        let cube = |x: f64| x * x * x - 2.0;
        assert!((root([(0.0, -2.0), (4.0, 62.0)], 1e-14, cube) - 2f64.cbrt()).abs() < 1e-14);
        assert!((lowest([0.0, 1.0], STEPS, |x| (x - 0.7).abs()).0 - 0.7).abs() < 1e-14);
    }

    #[test]
    fn follows_a_slanting_valley_and_stops_at_a_side() {
        let valley = |at: DVec2| {
            let (across, along) = (at.x - at.y, at.x + at.y - 1.2);
            let gradient = DVec2::new(200.0 * across + 2.0 * along, 2.0 * along - 200.0 * across);
            (100.0 * across * across + along * along, gradient)
        };
        let (place, value) =
            lowest_in_rectangle([DVec2::ZERO, DVec2::ONE], DVec2::X, 1e-15, valley);
        assert!(
            place.abs_diff_eq(DVec2::splat(0.6), 1e-5) && value < 1e-10,
            "{place}"
        );
        let corner = DVec2::splat(0.5);
        let (place, _) = lowest_in_rectangle([DVec2::ZERO, corner], DVec2::ZERO, 1e-15, valley);
        assert!(place.abs_diff_eq(corner, 1e-9), "{place}");
    }
}
