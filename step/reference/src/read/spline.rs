//! B-splines. Checks that knots, multiplicities and weights agree.

use step_ats_entities::kinds::*;
use step_ats_entities::{Attribute, Datum, Entity};

use super::rules::{SPLINE_KNOTS, SPLINE_WEIGHTS};
use super::{Reader, basic};
use step_ats_geometry::curves::{Curve, Knots, Spline, SplineFault};

impl Reader<'_> {
    pub(super) fn spline(&mut self, curve: Entity<'_>) -> Option<Curve> {
        let spline = Spline {
            degree: curve.integer(B_SPLINE_CURVE::DEGREE)?,
            points: basic::points(curve, B_SPLINE_CURVE::CONTROL_POINTS_LIST)?,
            knots: self.knots(curve)?,
            weights: match curve.is(RATIONAL_B_SPLINE_CURVE) {
                true => Some(list(
                    curve,
                    RATIONAL_B_SPLINE_CURVE::WEIGHTS_DATA,
                    Datum::real,
                )?),
                false => None,
            },
        };
        let faults = spline.faults();
        if faults.is_empty() {
            let path = spline.path(&self.work);
            return self.unless_failed(curve, path).map(Curve::Bounded);
        }
        for fault in faults {
            match fault {
                SplineFault::Knots(message) => self.findings.error(SPLINE_KNOTS, curve, message),
                SplineFault::Weights(message) => {
                    self.findings.error(SPLINE_WEIGHTS, curve, message)
                }
            };
        }
        None
    }

    fn knots(&mut self, curve: Entity<'_>) -> Option<Knots> {
        let subtypes = [
            B_SPLINE_CURVE_WITH_KNOTS,
            UNIFORM_CURVE,
            QUASI_UNIFORM_CURVE,
            BEZIER_CURVE,
        ];
        let role = "to have knots, a B-spline";
        if !self.findings.require(SPLINE_KNOTS, curve, &subtypes, role) {
            return None;
        }
        Some(match subtypes.into_iter().find(|&kind| curve.is(kind))? {
            UNIFORM_CURVE => Knots::Uniform,
            QUASI_UNIFORM_CURVE => Knots::QuasiUniform,
            BEZIER_CURVE => Knots::Bezier,
            _ => Knots::Listed {
                multiplicities: list(
                    curve,
                    B_SPLINE_CURVE_WITH_KNOTS::KNOT_MULTIPLICITIES,
                    Datum::integer,
                )?,
                values: list(curve, B_SPLINE_CURVE_WITH_KNOTS::KNOTS, Datum::real)?,
            },
        })
    }
}

fn list<'m, T>(
    owner: Entity<'m>,
    list: Attribute,
    read: fn(Datum<'m>) -> Option<T>,
) -> Option<Vec<T>> {
    owner.members(list).map(read).collect()
}
