//! Points, directions, placements and transformation operators, in 2D and 3D.
//!
//! A 2D model lies in the plane z = 0. Each function gives `None` for an instance of another kind,
//! or one that is broken; the structure checks report the latter.

mod axes;

use glam::{DMat3, DVec3};
use step_ats_entities::kinds::*;
use step_ats_entities::{Attribute, Entity};
use step_ats_geometry::Similarity;
use step_ats_part21::Value;

/// The coordinates of a cartesian_point, in its context's unit.
pub(crate) fn point(point: Entity<'_>) -> Option<DVec3> {
    triple(point, CARTESIAN_POINT::COORDINATES)
}

/// A direction, as a unit vector.
pub(crate) fn direction(direction: Entity<'_>) -> Option<DVec3> {
    axes::unit(triple(direction, DIRECTION::DIRECTION_RATIOS)?)
}

/// Whether two directions are more than about 30° apart. It is far cheaper than working out axes.
pub(crate) fn are_far_from_parallel(one: Entity<'_>, other: Entity<'_>) -> bool {
    let ratios = |direction| triple(direction, DIRECTION::DIRECTION_RATIOS);
    ratios(one).zip(ratios(other)).is_some_and(|(one, other)| {
        let product = one.length_squared() * other.length_squared();
        product.is_normal() && one.cross(other).length_squared() > 0.25 * product
    })
}

/// The motion from the local space of a placement, an operator or a box to the space of its context.
pub(crate) fn transform(item: Entity<'_>) -> Option<Similarity> {
    let item = item.entity(PLANAR_BOX::PLACEMENT).unwrap_or(item);
    if item.is(PLACEMENT) {
        let origin = point(item.entity(PLACEMENT::LOCATION)?)?;
        return Some(Similarity::new(axes(item)?, 1.0, origin));
    }
    let origin = point(item.entity(CARTESIAN_TRANSFORMATION_OPERATOR::LOCAL_ORIGIN)?)?;
    let scale = CARTESIAN_TRANSFORMATION_OPERATOR::SCALE;
    let scale = match item.is_omitted(scale) {
        true => 1.0,
        false => item.real(scale).filter(|&scale| scale > 0.0)?,
    };
    Some(Similarity::new(axes(item)?, scale, origin))
}

/// The orthonormal axes of a placement or an operator, with the standard's defaults.
pub(crate) fn axes(item: Entity<'_>) -> Option<DMat3> {
    let given = |attribute: Attribute| match item.is_omitted(attribute) {
        true => Some(None),
        false => direction(item.entity(attribute)?).map(Some),
    };
    if item.is(AXIS2_PLACEMENT_3D) {
        let axis = given(AXIS2_PLACEMENT_3D::AXIS)?;
        return axes::of_placement(axis, given(AXIS2_PLACEMENT_3D::REF_DIRECTION)?);
    }
    if item.is(AXIS2_PLACEMENT_2D) {
        return axes::of_placement(None, given(AXIS2_PLACEMENT_2D::REF_DIRECTION)?);
    }
    let first = given(CARTESIAN_TRANSFORMATION_OPERATOR::AXIS1)?;
    let second = given(CARTESIAN_TRANSFORMATION_OPERATOR::AXIS2)?;
    if item.is(CARTESIAN_TRANSFORMATION_OPERATOR_3D) {
        let third = given(CARTESIAN_TRANSFORMATION_OPERATOR_3D::AXIS3)?;
        axes::of_operator_3d(first, second, third)
    } else if item.is(CARTESIAN_TRANSFORMATION_OPERATOR_2D) {
        axes::of_operator_2d(first, second)
    } else {
        None
    }
}

/// One to three numbers, filled up with zeros.
#[inline]
fn triple(entity: Entity<'_>, attribute: Attribute) -> Option<DVec3> {
    let list = entity.get(attribute)?.value().as_list()?;
    let number = |position| match list.get(position) {
        Some(Value::Typed(typed)) => typed.value().as_real(),
        Some(value) => value.as_real(),
        None => Some(0.0),
    };
    let triple = DVec3::new(number(0)?, number(1)?, number(2)?);
    (1..=3).contains(&list.len()).then_some(triple)
}
