//! Lines, conics and polylines.

use glam::DVec3;
use step_ats_entities::kinds::*;
use step_ats_entities::{Attribute, Entity};

use super::Reader;
use crate::placement;
use step_ats_geometry::curves::{ConicFrame, Curve, PiecewiseCurve};

impl Reader<'_> {
    /// A curve that is defined by no other.
    pub(super) fn basic(&mut self, curve: Entity<'_>) -> Option<Curve> {
        if curve.is(LINE) {
            line(curve)
        } else if curve.is_any(&[CIRCLE, ELLIPSE, HYPERBOLA, PARABOLA]) {
            self.conic(curve)
        } else if curve.is(POLYLINE) {
            let path = PiecewiseCurve::polyline(&points(curve, POLYLINE::POINTS)?, &self.work);
            self.unless_failed(curve, path).map(Curve::Bounded)
        } else if curve.is(B_SPLINE_CURVE) {
            self.spline(curve)
        } else {
            let reason = format!("the geometry of {} instances", curve.type_name());
            self.findings.unchecked(curve, reason);
            None
        }
    }

    fn conic(&mut self, conic: Entity<'_>) -> Option<Curve> {
        let position = placement::transform(conic.entity(CONIC::POSITION)?)?;
        let frame = ConicFrame {
            origin: position.origin,
            x: position.axes.x_axis,
            y: position.axes.y_axis,
        };
        let positive = |attribute| conic.real(attribute).filter(|&length| length > 0.0);
        if conic.is(PARABOLA) {
            let focal_distance = conic.real(PARABOLA::FOCAL_DIST).filter(|&it| it != 0.0)?;
            return Some(Curve::parabola(frame, focal_distance));
        }
        if conic.is(HYPERBOLA) {
            let axes = [
                positive(HYPERBOLA::SEMI_AXIS)?,
                positive(HYPERBOLA::SEMI_IMAG_AXIS)?,
            ];
            return Some(Curve::hyperbola(frame, axes));
        }
        let axes = match conic.is(CIRCLE) {
            true => [positive(CIRCLE::RADIUS)?; 2],
            false => [
                positive(ELLIPSE::SEMI_AXIS_1)?,
                positive(ELLIPSE::SEMI_AXIS_2)?,
            ],
        };
        let ellipse = Curve::ellipse(frame, axes, self.context.radians, &self.work);
        self.unless_failed(conic, ellipse)
    }
}

fn line(line: Entity<'_>) -> Option<Curve> {
    let origin = placement::point(line.entity(LINE::PNT)?)?;
    Some(Curve::line(origin, vector(line.entity(LINE::DIR)?)?))
}

pub(super) fn vector(vector: Entity<'_>) -> Option<DVec3> {
    let direction = placement::direction(vector.entity(VECTOR::ORIENTATION)?)?;
    Some(vector.real(VECTOR::MAGNITUDE)? * direction)
}

/// A list of two or more cartesian_points.
pub(super) fn points(owner: Entity<'_>, list: Attribute) -> Option<Vec<DVec3>> {
    let points = owner.members(list).map(|it| placement::point(it.entity()?));
    points
        .collect::<Option<Vec<_>>>()
        .filter(|all| all.len() > 1)
}
