//! B-splines. Checks that knots, multiplicities and weights agree.

use step_ats_entities::kinds::*;
use step_ats_entities::{Attribute, Datum, Entity, Kind};
use step_ats_geometry::curves::{Curve, Knots, Spline, SplineFault};
use step_ats_geometry::surfaces::MAX_DEGREE;

use super::rules::{SPLINE_KNOTS, SPLINE_WEIGHTS};
use super::{Reader, basic};
use crate::solid_rules::HABIT;

/// Where a curve, or one direction of a surface, has its knots.
pub(super) struct KnotSource {
    /// With knots, uniform, quasi-uniform and Bézier.
    pub subtypes: [Kind; 4],
    pub multiplicities: Attribute,
    pub values: Attribute,
}

const OF_A_CURVE: KnotSource = KnotSource {
    subtypes: [
        B_SPLINE_CURVE_WITH_KNOTS,
        UNIFORM_CURVE,
        QUASI_UNIFORM_CURVE,
        BEZIER_CURVE,
    ],
    multiplicities: B_SPLINE_CURVE_WITH_KNOTS::KNOT_MULTIPLICITIES,
    values: B_SPLINE_CURVE_WITH_KNOTS::KNOTS,
};

impl Reader<'_> {
    pub(super) fn spline(&mut self, curve: Entity<'_>) -> Option<Curve> {
        let spline = Spline {
            degree: curve.integer(B_SPLINE_CURVE::DEGREE)?,
            points: basic::points(curve, B_SPLINE_CURVE::CONTROL_POINTS_LIST)?,
            knots: self.knots(curve, OF_A_CURVE)?,
            weights: match curve.is(RATIONAL_B_SPLINE_CURVE) {
                true => Some(list(
                    curve,
                    RATIONAL_B_SPLINE_CURVE::WEIGHTS_DATA,
                    Datum::real,
                )?),
                false => None,
            },
        };
        self.admit(curve, spline.faults(), spline.is_usable(), spline.degree)?;
        let path = spline.path(&self.work);
        self.unless_failed(curve, path).map(Curve::Bounded)
    }

    /// Reports a spline's faults, and says whether to go on with it.
    pub(super) fn admit(
        &mut self,
        spline: Entity<'_>,
        faults: Vec<SplineFault>,
        is_usable: bool,
        degree: i64,
    ) -> Option<()> {
        let is_admitted = faults.is_empty() || (is_usable && self.is_in_solid);
        for fault in faults {
            match fault {
                SplineFault::Knots(message) if is_admitted => {
                    self.findings.warning(SPLINE_KNOTS, spline, message + HABIT)
                }
                SplineFault::Knots(message) => self.findings.error(SPLINE_KNOTS, spline, message),
                SplineFault::Weights(message) => {
                    self.findings.error(SPLINE_WEIGHTS, spline, message)
                }
            };
        }
        if is_admitted && self.is_in_solid && degree > MAX_DEGREE as i64 {
            let reason = format!("B-splines of a degree above {MAX_DEGREE}, which is the limit");
            self.findings.unchecked(spline, reason);
            return None;
        }
        is_admitted.then_some(())
    }

    pub(super) fn knots(&mut self, spline: Entity<'_>, source: KnotSource) -> Option<Knots> {
        let role = "to have knots, a B-spline";
        if !self
            .findings
            .require(SPLINE_KNOTS, spline, &source.subtypes, role)
        {
            return None;
        }
        self.references += super::shells::length(spline, source.values).unwrap_or(0);
        Some(match source.subtypes.map(|kind| spline.is(kind)) {
            [_, true, ..] => Knots::Uniform,
            [.., true, _] => Knots::QuasiUniform,
            [.., true] => Knots::Bezier,
            _ => Knots::Listed {
                multiplicities: list(spline, source.multiplicities, Datum::integer)?,
                values: list(spline, source.values, Datum::real)?,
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
