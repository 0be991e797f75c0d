//! Faults in evaluating curves.

use step_ats_entities::draft::{Instance, Value};
use step_ats_entities::kinds::{B_SPLINE_CURVE_WITH_KNOTS as WITH_KNOTS, *};

use super::rewrite::{members, swap};
use super::{Model, SeededFault};

pub(super) const FAULTS: &[SeededFault] = &[
    SeededFault::new(
        "ignores-trim-sense",
        "a trimmed curve's sense were ignored",
        |model| {
            model.set(TRIMMED_CURVE::SENSE_AGREEMENT, true);
        },
    ),
    SeededFault::new(
        "no-arc-across-seam",
        "an arc ran from its lower parameter to its higher",
        sweep_upward,
    ),
    SeededFault::new(
        "ignores-trims",
        "the trims of a bounded curve were ignored",
        |model| {
            model.each(TRIMMED_CURVE, |curve, model| {
                let is_bounded = |basis: &&Instance| {
                    [BOUNDED_CURVE, CIRCLE, ELLIPSE]
                        .into_iter()
                        .any(|kind| basis.is(kind))
                };
                if let Some(basis) = model
                    .at(curve, TRIMMED_CURVE::BASIS_CURVE)
                    .filter(is_bounded)
                {
                    *curve = basis.clone();
                }
            });
        },
    ),
    SeededFault::new(
        "ignores-magnitude",
        "a line's parameter did not count its vector's magnitude",
        |model| {
            model.change_real(VECTOR::MAGNITUDE, |_| 1.0);
        },
    ),
    SeededFault::new(
        "radius-as-diameter",
        "a circle's radius were its diameter",
        |model| {
            model.change_real(CIRCLE::RADIUS, |radius| radius / 2.0);
        },
    ),
    SeededFault::new(
        "major-axis-first",
        "an ellipse's first axis were always its longer one",
        |model| {
            model.each(ELLIPSE, |ellipse, _| {
                let [first, second] = [ELLIPSE::SEMI_AXIS_1, ELLIPSE::SEMI_AXIS_2];
                if ellipse.get(first).and_then(Value::as_real)
                    < ellipse.get(second).and_then(Value::as_real)
                {
                    swap(ellipse, first, second);
                }
            });
        },
    ),
    SeededFault::new(
        "swaps-hyperbola-axes",
        "a hyperbola's axes were swapped",
        |model| {
            model.swap(HYPERBOLA::SEMI_AXIS, HYPERBOLA::SEMI_IMAG_AXIS);
        },
    ),
    SeededFault::new(
        "halves-focal-distance",
        "a parabola's focal distance were its semi-latus rectum",
        |model| {
            model.change_real(PARABOLA::FOCAL_DIST, |distance| distance / 2.0);
        },
    ),
    SeededFault::new(
        "polyline-as-chord",
        "a polyline had only its end points",
        |model| {
            model.change(POLYLINE::POINTS, |points| {
                let points = points.as_list()?;
                Some(Value::List(vec![
                    points.first()?.clone(),
                    points.last()?.clone(),
                ]))
            });
        },
    ),
    SeededFault::new("ignores-weights", "weights were ignored", |model| {
        model.demote(RATIONAL_B_SPLINE_CURVE, B_SPLINE_CURVE)
    }),
    SeededFault::new("even-knots", "knots were evenly spaced", |model| {
        model.change(WITH_KNOTS::KNOTS, |knots| {
            let knots = knots.as_reals()?;
            let (first, step) = (
                knots.first()?,
                (knots.last()? - knots.first()?) / (knots.len() as f64 - 1.0),
            );
            Some(Value::reals(
                (0..knots.len()).map(|index| first + step * index as f64),
            ))
        });
    }),
    SeededFault::new(
        "clamps-uniform-curve",
        "a uniform curve were quasi-uniform",
        |model| {
            model.demote(UNIFORM_CURVE, QUASI_UNIFORM_CURVE);
        },
    ),
    SeededFault::new(
        "bezier-as-quasi-uniform",
        "a Bézier curve of several pieces were quasi-uniform",
        |model| {
            model.demote(BEZIER_CURVE, QUASI_UNIFORM_CURVE);
        },
    ),
    SeededFault::new(
        "spline-as-polygon",
        "a B-spline were its control polygon",
        |model| {
            model.each(B_SPLINE_CURVE, |curve, _| {
                let points = members(curve, B_SPLINE_CURVE::CONTROL_POINTS_LIST);
                curve.set_kinds(&[POLYLINE]);
                curve.set(POLYLINE::POINTS, Value::List(points));
            });
        },
    ),
    SeededFault::new("ignores-offset", "offsets were ignored", |model| {
        model.bypass(OFFSET_CURVE_2D::BASIS_CURVE);
        model.bypass(OFFSET_CURVE_3D::BASIS_CURVE);
    }),
    SeededFault::new(
        "2d-offset-wrong-side",
        "a 2D offset went to the other side",
        |model| {
            model.change_real(OFFSET_CURVE_2D::DISTANCE, |distance| -distance);
        },
    ),
    SeededFault::new(
        "3d-offset-wrong-side",
        "a 3D offset went to the other side",
        |model| {
            model.change_real(OFFSET_CURVE_3D::DISTANCE, |distance| -distance);
        },
    ),
    SeededFault::new(
        "ignores-curve-replica",
        "a curve replica stayed at its parent",
        |model| model.bypass(CURVE_REPLICA::PARENT_CURVE),
    ),
    SeededFault::new(
        "ignores-point-replica",
        "a point replica stayed at its parent",
        |model| model.bypass(POINT_REPLICA::PARENT_PT),
    ),
    SeededFault::new(
        "first-segment-only",
        "only a composite curve's first segment were read",
        |model| {
            model.keep_first(COMPOSITE_CURVE::SEGMENTS);
        },
    ),
];

fn sweep_upward(model: &mut Model) {
    model.each(TRIMMED_CURVE, |curve, _| {
        let parameter = |trim| members(curve, trim).iter().find_map(Value::as_real);
        if let (Some(first), Some(second)) = (
            parameter(TRIMMED_CURVE::TRIM_1),
            parameter(TRIMMED_CURVE::TRIM_2),
        ) {
            curve.set(TRIMMED_CURVE::SENSE_AGREEMENT, (first < second).into());
        }
    });
}
