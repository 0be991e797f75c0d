//! The rules of the entities under the parts that one instance can break on its own.

use step_ats_entities::kinds::*;
use step_ats_entities::{Attribute, Entity, Kind};

use super::rules::*;
use super::soundness::dimension_of;
use super::{faces, surface_curves, surfaces};
use crate::findings::{Findings, with_article};
use crate::placement;

type Constraint = fn(Entity<'_>, &mut Findings);

const CONSTRAINTS: &[(Kind, Constraint)] = &[
    (DIRECTION, direction_is_not_zero),
    (AXIS2_PLACEMENT_3D, placement_has_axes),
    (CARTESIAN_TRANSFORMATION_OPERATOR_3D, operator_has_axes),
    (CARTESIAN_TRANSFORMATION_OPERATOR, scale_is_positive),
    (SHELL_BASED_WIREFRAME_MODEL, |model, findings| {
        let shells = SHELL_BASED_WIREFRAME_MODEL::SBWM_BOUNDARY;
        holds_no(model, shells, CONNECTED_FACE_SET, findings);
    }),
    (GEOMETRIC_CURVE_SET, |set, findings| {
        holds_no(set, GEOMETRIC_SET::ELEMENTS, SURFACE, findings);
    }),
    (WIRE_SHELL, |shell, findings| {
        let loops = WIRE_SHELL::WIRE_SHELL_EXTENT;
        if shell
            .entities(loops)
            .any(|one| one.is_classified() && !one.is(POLY_LOOP))
        {
            holds_no(shell, loops, POLY_LOOP, findings);
        }
    }),
    (VECTOR, |vector, findings| {
        in_range(
            vector,
            VECTOR::MAGNITUDE,
            "at least 0",
            |n| n >= 0.0,
            findings,
        );
    }),
    (PARABOLA, |parabola, findings| {
        in_range(
            parabola,
            PARABOLA::FOCAL_DIST,
            "other than 0",
            |n| n != 0.0,
            findings,
        );
    }),
    (
        REPARAMETRISED_COMPOSITE_CURVE_SEGMENT,
        |segment, findings| {
            let length = REPARAMETRISED_COMPOSITE_CURVE_SEGMENT::PARAM_LENGTH;
            in_range(segment, length, "more than 0", |n| n > 0.0, findings);
        },
    ),
    (UNCERTAINTY_MEASURE_WITH_UNIT, |measure, findings| {
        let value = MEASURE_WITH_UNIT::VALUE_COMPONENT;
        in_range(measure, value, "more than 0", |n| n > 0.0, findings);
    }),
    (CONICAL_SURFACE, surfaces::cone_is_in_range),
    (DEGENERATE_TOROIDAL_SURFACE, surfaces::torus_is_degenerate),
    (SURFACE_OF_LINEAR_EXTRUSION, surfaces::extrusion_has_length),
    (RECTANGULAR_TRIMMED_SURFACE, surfaces::trims_fit_senses),
    (PCURVE, surface_curves::pcurve_is_one_2d_curve),
    (DEGENERATE_PCURVE, surface_curves::pcurve_is_one_2d_curve),
    (SURFACE_CURVE, surface_curves::parts_agree),
    (FACE_SURFACE, faces::surface_is_not_oriented),
];

/// The attribute by which each oriented entity refers to what it orients.
const ORIENTED: [Attribute; 5] = [
    ORIENTED_EDGE::EDGE_ELEMENT,
    ORIENTED_PATH::PATH_ELEMENT,
    ORIENTED_FACE::FACE_ELEMENT,
    ORIENTED_OPEN_SHELL::OPEN_SHELL_ELEMENT,
    ORIENTED_CLOSED_SHELL::CLOSED_SHELL_ELEMENT,
];

pub(super) fn applies_to(entity: Entity<'_>) -> bool {
    CONSTRAINTS.iter().any(|(kind, _)| entity.is(*kind))
        || entity.is_any(&ORIENTED.map(Attribute::owner))
}

pub(super) fn check(entity: Entity<'_>, findings: &mut Findings) {
    for (kind, constraint) in CONSTRAINTS {
        if entity.is(*kind) {
            constraint(entity, findings);
        }
    }
    if entity.is(TOPOLOGICAL_REPRESENTATION_ITEM) {
        is_oriented_once(entity, findings);
    }
}

fn direction_is_not_zero(direction: Entity<'_>, findings: &mut Findings) {
    let mut ratios = direction.members(DIRECTION::DIRECTION_RATIOS).peekable();
    if ratios.peek().is_some() && ratios.all(|ratio| ratio.real() == Some(0.0)) {
        let message = "all ratios of this direction are zero";
        findings
            .error(ZERO_DIRECTION, direction, message)
            .measured(0.0);
    }
}

fn placement_has_axes(placement: Entity<'_>, findings: &mut Findings) {
    let given = [AXIS2_PLACEMENT_3D::AXIS, AXIS2_PLACEMENT_3D::REF_DIRECTION];
    let directions = placement.entity(given[0]).zip(placement.entity(given[1]));
    if directions.is_some_and(|(axis, reference)| placement::are_far_from_parallel(axis, reference))
    {
        return;
    }
    if !placement.is_omitted(given[1]) && lacks_axes(placement, &given) {
        let message = match placement.is_omitted(given[0]) {
            true => "ref_direction is parallel to the default axis, (0, 0, 1)",
            false => "ref_direction is parallel to axis",
        };
        findings.error(PARALLEL_AXES, placement, message);
    }
}

fn operator_has_axes(operator: Entity<'_>, findings: &mut Findings) {
    let given = [
        CARTESIAN_TRANSFORMATION_OPERATOR::AXIS1,
        CARTESIAN_TRANSFORMATION_OPERATOR::AXIS2,
        CARTESIAN_TRANSFORMATION_OPERATOR_3D::AXIS3,
    ];
    if lacks_axes(operator, &given) {
        let message = "axis1, axis2 and axis3, with their defaults, lie in one plane";
        findings.error(PARALLEL_AXES, operator, message);
    }
}

/// Whether directions that are each sound give no axes together.
fn lacks_axes(item: Entity<'_>, directions: &[Attribute]) -> bool {
    let is_spatial =
        |given| dimension_of(given) == Some(3) && placement::direction(given).is_some();
    let is_sound =
        |&one: &Attribute| item.is_omitted(one) || item.entity(one).is_some_and(is_spatial);
    placement::axes(item).is_none() && directions.iter().all(is_sound)
}

fn scale_is_positive(operator: Entity<'_>, findings: &mut Findings) {
    let scale = operator.real(CARTESIAN_TRANSFORMATION_OPERATOR::SCALE);
    if let Some(scale) = scale.filter(|&scale| scale <= 0.0) {
        let message = format!("the scale must be more than 0, but is {scale}");
        findings
            .error(SCALE_NOT_POSITIVE, operator, message)
            .measured(scale);
    }
}

pub(super) fn in_range(
    entity: Entity<'_>,
    attribute: Attribute,
    range: &str,
    holds: fn(f64) -> bool,
    findings: &mut Findings,
) {
    if let Some(number) = entity.real(attribute).filter(|&number| !holds(number)) {
        let message = format!("{attribute} must be {range}, but is {number}");
        findings
            .error(VALUE_RANGE, entity, message)
            .measured(number);
    }
}

fn holds_no(entity: Entity<'_>, attribute: Attribute, kind: Kind, findings: &mut Findings) {
    for member in entity.entities(attribute).filter(|member| member.is(kind)) {
        let found = with_article(&member.type_name());
        let message = format!("{attribute} must not hold {member}, {found}, here");
        findings.error(MEMBER_KIND, entity, message);
    }
}

fn is_oriented_once(entity: Entity<'_>, findings: &mut Findings) {
    for attribute in ORIENTED {
        let kind = attribute.owner();
        if let Some(element) = entity.entity(attribute).filter(|element| element.is(kind)) {
            let message = format!("{attribute} must not be an {kind}, but {element} is");
            findings.error(NESTED_ORIENTATION, entity, message);
        }
    }
}
