//! B-splines. Checks that knots, multiplicities and weights agree.

use step_ats_entities::kinds::*;
use step_ats_entities::{Attribute, Datum, Entity, Kind};
use step_ats_geometry::curves::{Curve, Knots, Spline, SplineFault};

use super::rules::{SPLINE_KNOTS, SPLINE_WEIGHTS};
use super::{Reader, basic};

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
        self.require_no_faults(curve, spline.faults())?;
        self.require_degree(curve, spline.degree, self.max_degree)?;
        let path = spline.path(&self.work);
        self.unless_failed(curve, path).map(Curve::Bounded)
    }

    pub(super) fn require_no_faults(
        &mut self,
        spline: Entity<'_>,
        faults: Vec<SplineFault>,
    ) -> Option<()> {
        let is_sound = faults.is_empty();
        for fault in faults {
            match fault {
                SplineFault::Knots(message) => self.findings.error(SPLINE_KNOTS, spline, message),
                SplineFault::Weights(message) => {
                    self.findings.error(SPLINE_WEIGHTS, spline, message)
                }
            };
        }
        is_sound.then_some(())
    }

    pub(super) fn require_degree(
        &mut self,
        spline: Entity<'_>,
        degree: i64,
        most: i64,
    ) -> Option<()> {
        if degree > most {
            self.findings.unchecked(
                spline,
                format!("B-splines of a degree above {most}, which is the limit"),
            );
        }
        (degree <= most).then_some(())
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
