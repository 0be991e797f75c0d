//! Measures a span from its points alone: chords, extrapolated to their limit.

use glam::DVec3;

use super::{Curve, CurveSpan};
use crate::frame::Frame;
use crate::mass::Mass;

/// The finest polygon of one extrapolation has this many chords.
const CHORDS: usize = 16;
const RELATIVE_ERROR: f64 = 2e-12;
const MOST_HALVINGS: u32 = 10;

/// How many steps a scan takes through each analytic stretch.
const SCAN: usize = 24;

impl CurveSpan {
    /// The length and its centroid, once `frame` has moved the span.
    pub(crate) fn length(&self, frame: &Frame) -> Mass {
        let own = Self {
            place: Frame::IDENTITY,
            ..self.clone()
        };
        let stretch = |ends: &[f64]| own.integrate(ends[0], ends[1], MOST_HALVINGS);
        own.joints()
            .windows(2)
            .map(stretch)
            .sum::<Mass>()
            .placed(&frame.after(&self.place), 1)
    }

    /// Romberg's method: the error of a polygon is a series in even powers of its step.
    fn integrate(&self, from: f64, to: f64, halvings: u32) -> Mass {
        let chord = |one: DVec3, other: DVec3| Mass::new(one.distance(other), one.midpoint(other));
        if self.curve.is_straight() {
            return chord(self.point(from), self.point(to));
        }
        let points: Vec<DVec3> = steps(from, to, CHORDS)
            .map(|fraction| self.point(fraction))
            .collect();
        let polygon = |stride: usize| -> Mass {
            (0..CHORDS)
                .step_by(stride)
                .map(|index| chord(points[index], points[index + stride]))
                .sum()
        };
        let mut table = [16, 8, 4, 2, 1].map(polygon).to_vec();
        let mut before = table[0];
        for order in 1..table.len() as i32 {
            let ratio = 4f64.powi(order);
            before = table[table.len() - 1];
            table = table
                .windows(2)
                .map(|pair| (pair[1] * ratio + pair[0] * -1.0) * (ratio - 1.0).recip())
                .collect();
        }
        let best = table[0];
        let shift = before.centroid().distance(best.centroid());
        let has_settled = (best.amount - before.amount).abs() <= RELATIVE_ERROR * best.amount
            && shift <= RELATIVE_ERROR * 10.0;
        if has_settled || halvings == 0 {
            return best;
        }
        let middle = from.midpoint(to);
        self.integrate(from, middle, halvings - 1) + self.integrate(middle, to, halvings - 1)
    }

    /// Points of the moved span whose box is the span's own.
    pub(crate) fn extremes(&self, frame: &Frame) -> Vec<DVec3> {
        let joints = self.joints();
        let mut found = joints.clone();
        for ends in joints.windows(2).filter(|_| !self.curve.is_straight()) {
            let scan: Vec<(f64, DVec3)> = steps(ends[0], ends[1], SCAN)
                .map(|at| (at, self.point(at)))
                .collect();
            for direction in DVec3::AXES.map(|axis| frame.axes.transpose() * axis) {
                found.extend(
                    [direction, -direction]
                        .into_iter()
                        .flat_map(|up| self.summits(&scan, up)),
                );
            }
        }
        found
            .into_iter()
            .map(|fraction| frame.point(self.point(fraction)))
            .collect()
    }

    /// Refines each local maximum of a scan by golden section.
    fn summits(&self, scan: &[(f64, DVec3)], up: DVec3) -> Vec<f64> {
        let height = |index: usize| scan[index].1.dot(up);
        let noise = 1e-14 * self.place.scale;
        let summit = |index: usize| {
            let (before, after) = (index.saturating_sub(1), (index + 1).min(SCAN));
            let [low, high] =
                [f64::min, f64::max].map(|choose| choose(height(before), height(after)));
            let is_summit = height(index) >= high && height(index) > low + noise;
            is_summit
                .then(|| golden_section(scan[before].0, scan[after].0, |at| self.point(at).dot(up)))
        };
        (0..=SCAN).filter_map(summit).collect()
    }

    /// Points in order, close enough together to show the span's form.
    pub(crate) fn samples(&self) -> Vec<DVec3> {
        let joints = self.joints();
        let fractions = joints
            .windows(2)
            .flat_map(|ends| steps(ends[0], ends[1], SCAN).skip(1));
        std::iter::once(0.0)
            .chain(fractions)
            .map(|fraction| self.point(fraction))
            .collect()
    }
}

impl Curve {
    /// About the least radius of curvature: anywhere, or near the vertex of an endless curve. It is
    /// taken on both sides of each point of a scan, since a weighted spline bends most at its joints.
    pub(super) fn tightest_bend(&self) -> f64 {
        let span = CurveSpan::new(self.clone(), self.range().unwrap_or([-3.0, 3.0]));
        let radius = |(at, towards): (f64, f64)| {
            let ((from, heading), (to, next)) = (span.at(at), span.at(at + (towards - at) * 1e-3));
            from.distance(to) / heading.normalize().distance(next.normalize())
        };
        let joints = span.joints();
        let scan: Vec<f64> = joints
            .windows(2)
            .flat_map(|ends| steps(ends[0], ends[1], SCAN))
            .collect();
        let pairs = scan.windows(2).filter(|pair| pair[1] - pair[0] > 1e-9);
        let inwards = pairs
            .map(|pair| (pair[0] + 1e-9, pair[1] - 1e-9))
            .flat_map(|(one, other)| [(one, other), (other, one)]);
        inwards.map(radius).fold(f64::INFINITY, f64::min)
    }

    /// Whether it is straight between its joints.
    fn is_straight(&self) -> bool {
        match self.root() {
            Self::Line(_) | Self::Polyline(_) => true,
            Self::Spline(spline) => spline.degree == 1,
            Self::Trimmed(span) => span.curve.is_straight(),
            _ => false,
        }
    }
}

fn steps(from: f64, to: f64, count: usize) -> impl Iterator<Item = f64> {
    (0..=count).map(move |step| from + (to - from) * step as f64 / count as f64)
}

fn golden_section(mut outer: f64, mut far: f64, height: impl Fn(f64) -> f64) -> f64 {
    const RATIO: f64 = 0.381_966_011_250_105;
    let mut best = outer + (far - outer) * RATIO;
    let mut highest = height(best);
    for _ in 0..26 {
        let trial = best + (far - best) * RATIO;
        let reached = height(trial);
        if reached > highest {
            (outer, best, highest) = (best, trial, reached);
        } else {
            (outer, far) = (trial, outer);
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_2, PI};

    use super::*;
    use crate::curves::{Knots, Spline};

    #[test]
    fn lengths_and_centroids_are_those_of_closed_forms() {
        let mut quadrant = Spline::new(
            Knots::Bezier,
            2,
            vec![DVec3::X, DVec3::X + DVec3::Y, DVec3::Y],
        );
        quadrant.weights = Some(vec![1.0, FRAC_1_SQRT_2, 1.0]);
        let inner = Curve::Offset {
            basis: Box::new(Curve::Circle),
            distance: 0.25,
            guide: DVec3::Z,
        };
        let spans = [
            (
                CurveSpan::whole(Curve::Spline(quadrant)),
                FRAC_PI_2,
                Some(2.0 / PI),
            ),
            (CurveSpan::new(inner, [0.0, PI]), 0.75 * PI, Some(1.5 / PI)),
            (
                CurveSpan::new(Curve::Parabola(1.0), [0.0, 1.0]),
                2f64.sqrt() + 1f64.asinh(),
                None,
            ),
            // 4 E(m) with m = 3/4, from tables of the complete elliptic integral.
            (
                CurveSpan::whole(Curve::Ellipse(0.5)),
                4.0 * 1.211_056_027_568_459_4,
                Some(0.0),
            ),
        ];
        for (span, length, height) in spans {
            let mass = span.length(&Frame::IDENTITY);
            assert!((mass.amount - length).abs() < 1e-12, "{span:?}: {mass:?}");
            assert!(
                height.is_none_or(|y| (mass.centroid().y - y).abs() < 1e-12),
                "{span:?}"
            );
        }
    }

    #[test]
    fn the_tightest_bend_is_found_at_the_end_of_a_weighted_spline() {
        let corners = vec![DVec3::ZERO, DVec3::X, DVec3::X + DVec3::Y];
        let mut spline = Spline::new(Knots::Bezier, 2, corners);
        spline.weights = Some(vec![1.0, 0.25, 1.0]);
        // At an end the curvature is (n - 1) / n times w0 w2 / w1², over legs of 1 at right angles.
        let radius = Curve::Spline(spline).tightest_bend();
        assert!((radius - 1.0 / 8.0).abs() < 1e-3, "{radius}");
    }

    #[test]
    fn the_box_of_a_turned_ellipse_is_tight() {
        let frame = Frame {
            axes: glam::DMat3::from_rotation_z(0.7),
            ..Frame::IDENTITY
        };
        let extremes = CurveSpan::whole(Curve::Ellipse(0.5)).extremes(&frame);
        let reach = extremes.iter().map(|point| point.x).fold(0.0, f64::max);
        assert!((reach - 0.7f64.cos().hypot(0.5 * 0.7f64.sin())).abs() < 1e-11);
    }
}
