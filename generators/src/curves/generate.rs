//! Chooses open and closed spans, and what is derived from them.

use std::f64::consts::TAU;

use glam::DVec3;

use super::{Curve, CurveSpan, Knots, Spline};
use crate::choices::{Choices, Feature, Maker, PLAIN};
use crate::frame::Space;

type OpenMaker = fn(Space, Choices) -> CurveSpan;

const FORMS: [(Feature, Knots); 4] = [
    (PLAIN, Knots::Listed),
    ("uniform-knots", Knots::Uniform),
    ("quasi-uniform-knots", Knots::QuasiUniform),
    ("bezier-knots", Knots::Bezier),
];

impl CurveSpan {
    /// A gently bent span with two ends.
    pub(crate) fn open(space: Space, choices: Choices) -> Self {
        let kinds: [(_, OpenMaker); 9] = [
            (PLAIN, |_, choices| {
                arc(
                    Curve::Line(choices.one_of(&[1.0, 0.25, 3.0])),
                    -2.0..2.0,
                    2.0,
                    choices,
                )
            }),
            ("circle", |_, choices| {
                angular_arc(Curve::Circle, 1.0, choices)
            }),
            ("ellipse", |_, choices| {
                angular_arc(ellipse(choices), 0.55, choices)
            }),
            ("parabola", |_, choices| {
                arc(
                    Curve::Parabola(choices.one_of(&[1.0, 0.3, -0.5])),
                    -1.5..1.0,
                    0.9,
                    choices,
                )
            }),
            ("hyperbola", |_, choices| {
                arc(
                    Curve::Hyperbola(choices.real(1.5, 0.7..2.0)),
                    -1.5..1.0,
                    0.8,
                    choices,
                )
            }),
            ("polyline", |space, choices| {
                stretch(
                    Curve::Polyline(zigzag(3 + choices.count("more-corners", 3), space, choices)),
                    choices,
                )
            }),
            ("b-spline", open_spline),
            ("b-spline", open_spline),
            ("b-spline", open_spline),
        ];
        choices.pick(&kinds)(space, choices.at("curve"))
    }

    /// Once around a convex curve in the plane z = 0, which encloses the origin.
    pub(crate) fn closed(choices: Choices) -> Self {
        let kinds: [(_, Maker<Curve>); 4] = [
            (PLAIN, |_| Curve::Circle),
            ("ellipse", ellipse),
            ("polyline", |choices| {
                Curve::Polyline(round_trip(4 + choices.count("more-corners", 3), 1, choices))
            }),
            ("b-spline", closed_spline),
        ];
        Self::whole(choices.pick(&kinds)(choices.at("curve")))
    }

    /// Wraps the curve in offsets and replicas. An offset keeps well within the tightest bend.
    pub(crate) fn derived(mut self, may_leave_plane: bool, choices: Choices) -> Self {
        for choices in choices.some(["derived-curve", "nested-derivation"], 2) {
            let inner = Box::new(self.curve.clone());
            self.curve = if inner.can_be_offset() && choices.flag("offset") {
                let reach = self.point(0.0).distance(self.point(0.5)) / self.place.scale;
                let room = inner.tightest_bend().min(reach);
                let distance = room * choices.real(0.25, 0.05..0.3) * choices.one_of(&[1.0, -1.0]);
                let is_slanted = may_leave_plane && choices.flag("slanted-offset");
                let guide = if is_slanted {
                    DVec3::new(
                        0.25,
                        choices.real(0.5, -0.6..0.6),
                        choices.one_of(&[1.0, -1.0]),
                    )
                } else {
                    DVec3::Z
                };
                Curve::Offset {
                    basis: inner,
                    distance,
                    guide,
                }
            } else {
                Curve::Replica {
                    parent: inner,
                    mirrored: choices.flag("mirror"),
                }
            };
        }
        self
    }

    /// The same points as a trimmed_curve, which may run against its basis.
    pub(crate) fn trimmed(self, choices: Choices) -> Self {
        let basis = if choices.flag("reversed-trim") {
            self.part(1.0, 0.0)
        } else {
            self
        };
        Self::whole(Curve::Trimmed(Box::new(basis)))
    }

    /// Whether it is the whole of its curve.
    pub(crate) fn is_whole(&self) -> bool {
        self.curve.range() == Some([self.from, self.to])
    }

    /// Whether, seen from either end, all of it is within this angle of the chord.
    pub(crate) fn keeps_within(&self, angle: f64) -> bool {
        let samples = self.samples();
        let (start, end) = (self.point(0.0), self.point(1.0));
        let is_near =
            |from: DVec3, to: DVec3, point: DVec3| (point - from).angle_between(to - from) < angle;
        samples[1..samples.len() - 1]
            .iter()
            .all(|&point| is_near(start, end, point) && is_near(end, start, point))
    }
}

fn ellipse(choices: Choices) -> Curve {
    Curve::Ellipse(if choices.flag("tall-ellipse") {
        choices.real(2.0, 1.1..2.0)
    } else {
        choices.real(0.5, 0.5..0.9)
    })
}

fn arc(curve: Curve, starts: std::ops::Range<f64>, longest: f64, choices: Choices) -> CurveSpan {
    let from = choices.real(0.5, starts);
    CurveSpan::new(curve, [from, from + longest * choices.real(1.0, 0.3..1.0)])
}

fn angular_arc(curve: Curve, longest: f64, choices: Choices) -> CurveSpan {
    let starts = if choices.chance("across-seam", 0.4) {
        None
    } else {
        Some(0.0..TAU - longest)
    };
    match starts {
        Some(starts) => arc(curve, starts, longest, choices),
        None => CurveSpan::new(
            curve,
            [-0.4 * longest, longest * choices.real(0.5, 0.1..0.6)],
        ),
    }
}

/// All of a curve that has ends, or a part of it.
fn stretch(curve: Curve, choices: Choices) -> CurveSpan {
    let whole = CurveSpan::whole(curve);
    match choices.chance("part-of-curve", 0.4) {
        true => whole.part(
            choices.real(0.125, 0.03..0.3),
            choices.real(0.875, 0.7..0.97),
        ),
        false => whole,
    }
}

/// Points that always advance along x.
fn zigzag(count: usize, space: Space, choices: Choices) -> Vec<DVec3> {
    let is_twisted = space == Space::Full && choices.flag("twisted");
    let point = |index: usize| {
        let (choices, side) = (choices.nth(index), (index % 2) as f64 - 0.5);
        let z = if is_twisted {
            choices.real(0.125 * (index % 3) as f64, -0.1..0.1)
        } else {
            0.0
        };
        DVec3::new(
            index as f64 + choices.real(0.0, -0.15..0.15),
            side * choices.real(0.5, 0.05..0.5),
            z,
        )
    };
    (0..count).map(point).collect()
}

/// The corners of a convex polygon, and then the first `repeated` of them again.
fn round_trip(corners: usize, repeated: usize, choices: Choices) -> Vec<DVec3> {
    let squash = choices.real(0.75, 0.6..1.0);
    let corner = |index: usize| {
        let (sin, cos) =
            ((index as f64 + choices.real(0.0, -0.1..0.1)) * TAU / corners as f64).sin_cos();
        DVec3::new(cos, sin * squash, 0.0)
    };
    let mut points: Vec<DVec3> = (0..corners).map(corner).collect();
    points.extend_from_within(..repeated);
    points
}

fn degree(choices: Choices) -> usize {
    choices.pick(&[
        (PLAIN, 2),
        ("high-degree", 3),
        ("high-degree", 5),
        ("degree-one", 1),
    ])
}

fn open_spline(space: Space, choices: Choices) -> CurveSpan {
    let (form, degree, extra) = (
        choices.pick(&FORMS),
        degree(choices),
        choices.count("several-spans", 3),
    );
    let count = degree
        + 1
        + if form == Knots::Bezier {
            extra.min(2) * degree
        } else {
            extra
        };
    let mut spline = Spline::new(form, degree, zigzag(count, space, choices));
    if form == Knots::Listed {
        spline.knots = listed_knots(degree, count, choices);
    }
    spline.weights = weights(count, choices);
    stretch(Curve::Spline(spline), choices)
}

fn closed_spline(choices: Choices) -> Curve {
    let (form, degree) = (choices.pick(&FORMS), 2 + choices.count("high-degree", 1));
    let repeated = if form == Knots::Uniform { degree } else { 1 };
    let mut spline = Spline::new(form, degree, round_trip(6, repeated, choices));
    spline.weights =
        weights(6, choices).map(|weights| [&weights[..], &weights[..repeated]].concat());
    spline.closed = true;
    Curve::Spline(spline)
}

fn weights(count: usize, choices: Choices) -> Option<Vec<f64>> {
    let weight = |index: usize| choices.nth(index).real(1.0 + (index % 2) as f64, 0.6..2.0);
    choices
        .flag("rational")
        .then(|| (0..count).map(weight).collect())
}

/// Uneven knots, some perhaps double, clamped at the ends or not.
fn listed_knots(degree: usize, count: usize, choices: Choices) -> Vec<f64> {
    let is_clamped = !choices.chance("unclamped-knots", 0.3);
    let mut knots = vec![choices.real(0.0, -2.0..2.0)];
    for index in 1..=count + degree {
        let last = knots[index - 1];
        let is_end = index <= degree || index > count;
        let may_double =
            degree > 1 && index > degree + 1 && index < count && knots[index - 2] < last;
        let repeats = if is_end {
            is_clamped
        } else {
            may_double && choices.flag("double-knot")
        };
        knots.push(if repeats {
            last
        } else {
            last + choices.real(2.0, 1.0..3.0)
        });
    }
    knots
}
