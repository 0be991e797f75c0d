//! Writes a curve as one nested instance.

use std::f64::consts::TAU;

use glam::DVec3;
use serde_json::{Value, json};

use super::{Curve, CurveSpan, Knots, Spline, flip};
use crate::case_builder::{CaseBuilder, tidy};
use crate::choices::{Choices, PLAIN};
use crate::frame::{Frame, Space};

impl CurveSpan {
    /// The span's whole curve, once `frame` has moved it.
    pub(crate) fn write_curve(
        &self,
        frame: &Frame,
        builder: &CaseBuilder,
        choices: Choices,
    ) -> Value {
        self.curve
            .write(&frame.after(&self.place), builder, choices)
    }

    /// The parameter at a fraction of the way, if it is the standard's.
    pub(crate) fn write_parameter(&self, fraction: f64, builder: &CaseBuilder) -> Option<f64> {
        let parameter = self.parameter(fraction);
        match self.curve.root() {
            Curve::Trimmed(_) | Curve::Composite { .. } => None,
            _ if self.curve.is_periodic() => Some(builder.angle(parameter.rem_euclid(TAU))),
            _ => Some(tidy(parameter)),
        }
    }

    fn write_trimmed(&self, frame: &Frame, builder: &CaseBuilder, choices: Choices) -> Value {
        let ways = [
            (PLAIN, [true, false]),
            ("trim-by-point", [false, true]),
            ("trim-by-both", [true, true]),
        ];
        let [by_parameter, by_point] = choices.writing().pick(&ways);
        let by_parameter = by_parameter && self.write_parameter(0.0, builder).is_some();
        let by_point = by_point || !by_parameter;
        let trim = |end: f64| {
            let parameter = by_parameter
                .then(|| json!({"parameter_value": self.write_parameter(end, builder)}));
            let point = by_point.then(|| builder.point(frame.point(self.point(end))));
            parameter.into_iter().chain(point).collect::<Value>()
        };
        let master = match [by_parameter, by_point] {
            [true, true] => choices
                .writing()
                .one_of(&["parameter", "cartesian", "unspecified"]),
            [true, _] => "parameter",
            _ => "cartesian",
        };
        json!({"trimmed_curve": {
            "basis_curve": self.write_curve(frame, builder, choices.at("basis")),
            "trim_1": trim(0.0),
            "trim_2": trim(1.0),
            "sense_agreement": self.from < self.to,
            "master_representation": master,
        }})
    }
}

impl Curve {
    fn write(&self, place: &Frame, builder: &CaseBuilder, choices: Choices) -> Value {
        let length = |own: f64| builder.length(own * place.scale);
        let position = || builder.placement(place, choices);
        match self {
            Self::Line(step) => {
                let vector = json!({"orientation": builder.direction(place.axes.x_axis, choices), "magnitude": length(*step)});
                json!({"line": {"pnt": builder.point(place.origin), "dir": {"vector": vector}}})
            }
            Self::Circle => json!({"circle": {"position": position(), "radius": length(1.0)}}),
            Self::Ellipse(b) => {
                json!({"ellipse": {"position": position(), "semi_axis_1": length(1.0), "semi_axis_2": length(*b)}})
            }
            Self::Hyperbola(b) => {
                json!({"hyperbola": {"position": position(), "semi_axis": length(1.0), "semi_imag_axis": length(*b)}})
            }
            Self::Parabola(a) => {
                json!({"parabola": {"position": position(), "focal_dist": length(*a)}})
            }
            Self::Polyline(corners) => {
                json!({"polyline": {"points": points(corners, place, builder)}})
            }
            Self::Spline(spline) => spline.write(place, builder),
            Self::Offset {
                basis,
                distance,
                guide,
            } => {
                let basis = basis.write(place, builder, choices.at("basis"));
                let mut offset = json!({"basis_curve": basis, "distance": length(*distance), "self_intersect": false});
                if builder.space == Space::Full {
                    offset["ref_direction"] = builder.direction(place.direction(*guide), choices);
                }
                json!({format!("offset_curve_{}d", builder.space.dimension()): offset})
            }
            Self::Replica { parent, mirrored } => {
                let mut operator = builder.any_operator(place, choices);
                if operator.is_mirrored() != *mirrored {
                    operator = operator.after(&Frame::MIRROR);
                }
                let elsewhere = operator.inverse().after(place).after(&flip(*mirrored));
                json!({"curve_replica": {
                    "parent_curve": parent.write(&elsewhere, builder, choices.at("basis")),
                    "transformation": builder.operator(&operator, choices),
                }})
            }
            Self::Trimmed(span) => span.write_trimmed(place, builder, choices),
            Self::Composite { segments, closed } => {
                let segment = |(index, (span, same_sense)): (usize, &(CurveSpan, bool))| {
                    let goes_on = *closed || index + 1 < segments.len();
                    json!({"composite_curve_segment": {
                        "transition": if goes_on { "continuous" } else { "discontinuous" },
                        "same_sense": same_sense,
                        "parent_curve": span.write_curve(place, builder, choices.nth(index)),
                    }})
                };
                let segments: Value = segments.iter().enumerate().map(segment).collect();
                json!({"composite_curve": {"segments": segments, "self_intersect": "unknown"}})
            }
        }
    }
}

impl Spline {
    fn write(&self, place: &Frame, builder: &CaseBuilder) -> Value {
        let mut attributes = json!({
            "degree": self.degree,
            "control_points_list": points(&self.points, place, builder),
            "curve_form": "unspecified",
            "closed_curve": self.closed,
            "self_intersect": false,
        });
        let entity = match self.form {
            Knots::Uniform => "uniform_curve",
            Knots::QuasiUniform => "quasi_uniform_curve",
            Knots::Bezier => "bezier_curve",
            Knots::Listed => {
                attributes["knot_multiplicities"] =
                    self.distinct_knots().map(|(_, times)| times).collect();
                attributes["knots"] = self.distinct_knots().map(|(knot, _)| tidy(knot)).collect();
                attributes["knot_spec"] = json!("unspecified");
                "b_spline_curve_with_knots"
            }
        };
        let mut instance = json!({entity: attributes});
        if let Some(weights) = &self.weights {
            instance["rational_b_spline_curve"] = json!({"weights_data": weights});
        }
        instance
    }
}

fn points(own: &[DVec3], place: &Frame, builder: &CaseBuilder) -> Value {
    own.iter()
        .map(|&point| builder.point(place.point(point)))
        .collect()
}

impl CaseBuilder {
    /// What a replica near `place` might do to its parent.
    pub(crate) fn any_operator(&self, place: &Frame, choices: Choices) -> Frame {
        let shift = self.space.project(DVec3::new(1.0, -2.0, 0.5)) * place.scale;
        Frame {
            origin: place.origin + shift,
            ..Frame::operated(self.space, choices.writing())
        }
    }
}
