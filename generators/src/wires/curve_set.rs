//! Sets of points and bounded curves in 2D.

use std::f64::consts::TAU;

use glam::DVec3;
use serde_json::{Value, json};

use super::{apart, measures};
use crate::assembly::Piece;
use crate::case_builder::CaseBuilder;
use crate::choices::{Choices, Maker, PLAIN};
use crate::curves::{Curve, CurveSpan};
use crate::frame::{Frame, Space};

#[derive(Clone, Debug)]
pub(crate) struct CurveSet {
    /// Each with the place of the choices for writing it.
    elements: Vec<(Element, u64)>,
}

#[derive(Clone, Debug)]
enum Element {
    /// The whole of a curve.
    Curve(CurveSpan),
    Point(DVec3),
    /// A point at a fraction of a span, whose curve is no element.
    PointOnCurve(CurveSpan, f64),
}

impl Piece for CurveSet {
    const REPRESENTATION: &'static str = "geometrically_bounded_2d_wireframe_representation";
    const SPACE: Space = Space::Flat;

    fn generate(choices: Choices) -> Self {
        let parts = choices.one_or_more("several-elements", 6);
        let places = parts.iter().zip(apart(&parts, Space::Flat));
        Self {
            elements: places
                .map(|(&choices, place)| (Element::generate(&place, choices), choices.place()))
                .collect(),
        }
    }

    fn write(&self, name: &str, place: &Frame, builder: &mut CaseBuilder, choices: Choices) {
        let mut elements = Vec::new();
        for (index, (element, key)) in self.elements.iter().enumerate() {
            let choices = choices.moved_to(*key);
            let instance = match element {
                Element::Curve(span) => span.write_curve(place, builder, choices),
                Element::Point(point) => builder.point(place.point(*point)),
                Element::PointOnCurve(span, fraction) => json!({"point_on_curve": {
                    "basis_curve": span.write_curve(place, builder, choices),
                    "point_parameter": span.write_parameter(*fraction, builder),
                }}),
            };
            elements.push(builder.add(format!("{name}.e{index}"), instance));
        }
        builder.add(name, json!({"geometric_curve_set": {"elements": elements}}));
    }

    fn expect(placed: &[(&Self, Frame)]) -> Value {
        let (mut spans, mut free) = (Vec::new(), Vec::new());
        for (set, frame) in placed {
            for (element, _) in &set.elements {
                match element {
                    Element::Curve(span) => spans.push((span, frame)),
                    Element::Point(point) => free.push(frame.point(*point)),
                    Element::PointOnCurve(span, fraction) => {
                        free.push(frame.point(span.point(*fraction)))
                    }
                }
            }
        }
        let mut expected = measures(&spans, &free);
        expected["curves"] = json!(spans.len());
        expected
    }
}

impl Element {
    fn generate(place: &Frame, choices: Choices) -> Self {
        let fit = |span: CurveSpan| {
            let turn = Frame::turned(Space::Flat, "turned-item", choices);
            let into_ball = Frame::around(&span.samples()).inverse();
            span.moved(&place.after(&turn).after(&into_ball))
        };
        let kinds: [(_, Option<Maker<CurveSpan>>); 6] = [
            (PLAIN, Some(open)),
            (PLAIN, Some(open)),
            ("closed-curve", Some(closed)),
            ("closed-curve", Some(closed)),
            ("composite", Some(composite)),
            ("free-point", None),
        ];
        match choices.pick(&kinds) {
            Some(span) => Self::Curve(fit(span(choices))),
            None if choices.flag("point-on-curve") => Self::PointOnCurve(
                fit(CurveSpan::open(Space::Flat, choices)),
                choices.real(0.25, 0.0..1.0),
            ),
            None => Self::Point(place.origin),
        }
    }
}

/// A line, a parabola or a hyperbola must be trimmed before anything else is made of it.
fn open(choices: Choices) -> CurveSpan {
    let mut span = CurveSpan::open(Space::Flat, choices);
    let is_endless = matches!(
        span.curve,
        Curve::Line(_) | Curve::Parabola(_) | Curve::Hyperbola(_)
    );
    if is_endless || choices.chance("trimmed-first", 0.3) {
        span = span.trimmed(choices.at("first"));
    }
    let span = span.derived(false, choices);
    let is_element = span.is_whole() && !matches!(span.curve, Curve::Replica { .. });
    if is_element {
        span
    } else {
        span.trimmed(choices)
    }
}

fn closed(choices: Choices) -> CurveSpan {
    let ring = CurveSpan::closed(choices).derived(false, choices);
    if !(matches!(ring.curve, Curve::Replica { .. }) || choices.flag("part-of-curve")) {
        return ring;
    }
    let start = if ring.curve.is_periodic() && choices.flag("across-seam") {
        choices.real(0.6, 0.5..0.9)
    } else {
        choices.real(0.1, 0.01..0.14)
    };
    ring.part(start, start + choices.real(0.75, 0.52..0.85))
        .trimmed(choices)
}

/// Paths along the sides of a polygon, all the way round or not.
fn composite(choices: Choices) -> CurveSpan {
    let mut parts = vec![choices.at("first"), choices.at("second")];
    parts.extend(choices.some(["more-corners", "more-corners"], 3));
    let closed = choices.flag("closed-composite");
    let sides = parts.len()
        + if closed {
            usize::from(parts.len() == 2)
        } else {
            2
        };
    parts.resize(
        if closed { sides } else { parts.len() },
        choices.at("third"),
    );
    let corner = |index: usize| {
        let (sin, cos) = (TAU * (index % sides) as f64 / sides as f64).sin_cos();
        DVec3::new(cos, sin, 0.0)
    };
    let segment = |(index, &choices): (usize, &Choices)| {
        let (mut span, same_sense) = (open(choices), !choices.flag("same-sense-false"));
        if matches!(span.curve, Curve::Offset { .. }) {
            span = span.trimmed(choices.at("segment"));
        }
        let [start, end] =
            [!same_sense, same_sense].map(|second| corner(index + usize::from(second)));
        (span.between(start, end, 0.0), same_sense)
    };
    CurveSpan::whole(Curve::Composite {
        segments: parts.iter().enumerate().map(segment).collect(),
        closed,
    })
}
