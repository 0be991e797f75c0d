//! Replicas, offsets and points on curves.

use glam::{DAffine3, DVec3};
use step_ats_entities::kinds::*;
use step_ats_entities::{Entity, Kind};

use super::rules::{OFFSET_UNDEFINED, PARAMETER_OUT_OF_RANGE};
use super::{Reader, millimetres, short};
use crate::placement;
use step_ats_geometry::curves::Curve;

/// A turn of the tangent, in radians, that is put down to a writer's rounding.
pub(super) const SMOOTH: f64 = 1e-4;

impl<'m> Reader<'m> {
    pub(super) fn point_replica(&mut self, replica: Entity<'m>) -> Option<DVec3> {
        let parent = self.point(replica.entity(POINT_REPLICA::PARENT_PT)?)?;
        let transform = placement::transform(replica.entity(POINT_REPLICA::TRANSFORMATION)?)?;
        self.finite(replica, transform.point(parent))
    }

    pub(super) fn point_on_curve(&mut self, point: Entity<'m>) -> Option<DVec3> {
        let curve = self.curve(point.entity(POINT_ON_CURVE::BASIS_CURVE)?)?;
        let parameter = point.real(POINT_ON_CURVE::POINT_PARAMETER)?;
        self.require_in_range(point, &curve, parameter)?;
        self.finite(point, curve.point(parameter, self.context.uncertainty))
    }

    fn finite(&mut self, at: Entity<'_>, point: DVec3) -> Option<DVec3> {
        let finite = point.is_finite().then_some(point);
        self.unless_failed(
            at,
            finite.ok_or(step_ats_geometry::curves::Failure::NotFinite),
        )
    }

    pub(super) fn require_in_range(
        &mut self,
        at: Entity<'_>,
        curve: &Curve,
        value: f64,
    ) -> Option<()> {
        let Some(range) = curve.range_without(value, self.context.uncertainty) else {
            return Some(());
        };
        let [low, high] = range.map(short);
        let message =
            format!("the parameter value {value} is outside the curve's range, {low} to {high}");
        self.findings
            .error(PARAMETER_OUT_OF_RANGE, at, message)
            .measured(value);
        None
    }

    pub(super) fn curve_replica(&mut self, replica: Entity<'m>) -> Option<Curve> {
        let parent = self.curve(replica.entity(CURVE_REPLICA::PARENT_CURVE)?)?;
        let transform = placement::transform(replica.entity(CURVE_REPLICA::TRANSFORMATION)?)?;
        let matrix = transform.axes * transform.scale;
        let transform = DAffine3::from_mat3_translation(matrix, transform.origin);
        let image = parent.replica(&transform, &self.work);
        self.unless_failed(replica, image)
    }

    pub(super) fn offset(&mut self, offset: Entity<'m>) -> Option<Curve> {
        let (basis, distance, reference) = if offset.is(OFFSET_CURVE_2D) {
            (
                OFFSET_CURVE_2D::BASIS_CURVE,
                OFFSET_CURVE_2D::DISTANCE,
                DVec3::Z,
            )
        } else {
            let reference = placement::direction(offset.entity(OFFSET_CURVE_3D::REF_DIRECTION)?)?;
            (
                OFFSET_CURVE_3D::BASIS_CURVE,
                OFFSET_CURVE_3D::DISTANCE,
                reference,
            )
        };
        let (basis, distance) = (self.curve(offset.entity(basis)?)?, offset.real(distance)?);
        let built = basis.offset(distance, reference, &self.work);
        let (curve, tear) = self.unless_failed(offset, built)?;
        if tear > self.context.uncertainty.max(SMOOTH * distance.abs()) {
            let tear = tear * self.context.millimetres;
            let message = format!(
                "the offset jumps by {} where its basis curve has a corner, a cusp or a tangent \
                 along the ref_direction",
                millimetres(tear)
            );
            self.findings
                .error(OFFSET_UNDEFINED, offset, message)
                .measured(tear);
        }
        Some(curve)
    }
}

/// The points or curves that an instance of a derived kind is defined by.
pub(crate) fn parents(entity: Entity<'_>, kind: Kind) -> impl Iterator<Item = Entity<'_>> {
    let single = match kind {
        POINT_REPLICA => Some(POINT_REPLICA::PARENT_PT),
        POINT_ON_CURVE => Some(POINT_ON_CURVE::BASIS_CURVE),
        CURVE_REPLICA => Some(CURVE_REPLICA::PARENT_CURVE),
        OFFSET_CURVE_2D => Some(OFFSET_CURVE_2D::BASIS_CURVE),
        OFFSET_CURVE_3D => Some(OFFSET_CURVE_3D::BASIS_CURVE),
        TRIMMED_CURVE => Some(TRIMMED_CURVE::BASIS_CURVE),
        SURFACE_CURVE => Some(SURFACE_CURVE::CURVE_3D),
        _ => None,
    };
    let segments = (kind == COMPOSITE_CURVE).then(|| entity.entities(COMPOSITE_CURVE::SEGMENTS));
    let segments = segments.into_iter().flatten();
    let several = segments.filter_map(|it| it.entity(COMPOSITE_CURVE_SEGMENT::PARENT_CURVE));
    single
        .and_then(|it| entity.entity(it))
        .into_iter()
        .chain(several)
}
