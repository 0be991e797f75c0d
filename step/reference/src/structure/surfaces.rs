//! The ranges of the numbers that define a surface.

use std::f64::consts::FRAC_PI_2;

use rustc_hash::FxHashSet;
use step_ats_entities::kinds::*;
use step_ats_entities::{Attribute, Entity, Model};

use super::constraints::in_range;
use super::rules::VALUE_RANGE;
use super::soundness::Traits;
use crate::findings::Findings;
use crate::read::short;
use crate::units::PLANE_ANGLE;

/// The relative difference of two radii that is put down to a writer's rounding.
const ROUNDING: f64 = 1e-9;

pub(super) fn cone_is_in_range(cone: Entity<'_>, findings: &mut Findings) {
    for attribute in [CONICAL_SURFACE::RADIUS, CONICAL_SURFACE::SEMI_ANGLE] {
        in_range(cone, attribute, "at least 0", |n| n >= 0.0, findings);
    }
}

/// A cone opens by less than a right angle. Where shapes with several angle units hold one cone,
/// the smallest unit counts.
pub(super) fn check_semi_angles<'m>(
    model: &'m Model<'m>,
    traits: &mut [Traits],
    findings: &mut Findings,
) {
    let semi_angle = |cone: Entity<'_>| cone.real(CONICAL_SURFACE::SEMI_ANGLE);
    let cones = model.instances_of(CONICAL_SURFACE);
    let Some(widest) = cones.filter_map(semi_angle).reduce(f64::max) else {
        return;
    };
    let with_unit = |shape: Entity<'m>| {
        let unit = PLANE_ANGLE.unit_in(shape.entity(REPRESENTATION::CONTEXT_OF_ITEMS)?)?;
        Some((shape, PLANE_ANGLE.size_of(unit)?))
    };
    let shapes = model.instances_of(SHAPE_REPRESENTATION);
    let mut shapes: Vec<_> = shapes.filter_map(with_unit).collect();
    if shapes.iter().all(|(_, unit)| widest * unit < FRAC_PI_2) {
        return;
    }
    shapes.sort_by(|a, b| a.1.total_cmp(&b.1));
    let mut seen = FxHashSet::default();
    for (shape, unit) in shapes {
        let mut pending: Vec<_> = shape.entities(REPRESENTATION::ITEMS).collect();
        while let Some(item) = pending.pop() {
            if item.is_any(&[REPRESENTATION, STYLED_ITEM]) || !seen.insert(item.index()) {
                continue;
            }
            item.for_each_reference(|part| pending.push(part));
            if let Some(angle) = semi_angle(item).filter(|angle| angle * unit >= FRAC_PI_2) {
                let message = format!(
                    "the semi_angle must be less than 90°, but {angle} in the context's angle \
                     unit is {}°",
                    short((angle * unit).to_degrees())
                );
                findings.error(VALUE_RANGE, item, message).measured(angle);
                traits[item.index()] |= Traits::BROKEN;
            }
        }
    }
}

/// Whether this is the major radius of a plain torus, and above minus the minor radius. With a
/// negative one, the formula of a torus gives the lemon of a degenerate_toroidal_surface.
pub(super) fn is_lemon_by_its_sign(torus: Entity<'_>, attribute: Attribute) -> bool {
    attribute == TOROIDAL_SURFACE::MAJOR_RADIUS
        && !torus.is(DEGENERATE_TOROIDAL_SURFACE)
        && radii(torus).is_some_and(|(major, minor)| major > -minor)
}

pub(super) fn torus_is_degenerate(torus: Entity<'_>, findings: &mut Findings) {
    let Some((major, minor)) = radii(torus).filter(|&(major, minor)| 0.0 < minor && minor <= major)
    else {
        return;
    };
    // With equal radii the outer part is the whole torus, and the inner part a point.
    let is_outer = torus.boolean(DEGENERATE_TOROIDAL_SURFACE::SELECT_OUTER) == Some(true);
    findings.excusing(is_outer && major - minor <= ROUNDING * minor, |findings| {
        let message =
            format!("the major_radius must be less than the minor_radius, {minor}, but is {major}");
        findings.error(VALUE_RANGE, torus, message).measured(major);
    });
}

fn radii(torus: Entity<'_>) -> Option<(f64, f64)> {
    (torus.real(TOROIDAL_SURFACE::MAJOR_RADIUS)).zip(torus.real(TOROIDAL_SURFACE::MINOR_RADIUS))
}

pub(super) fn extrusion_has_length(surface: Entity<'_>, findings: &mut Findings) {
    let axis = surface.entity(SURFACE_OF_LINEAR_EXTRUSION::EXTRUSION_AXIS);
    if let Some(axis) = axis.filter(|axis| axis.real(VECTOR::MAGNITUDE) == Some(0.0)) {
        let message = format!("the extrusion_axis {axis} has no length, so it sweeps no surface");
        findings.error(VALUE_RANGE, surface, message).measured(0.0);
    }
}

/// The two trims of each parameter differ. Unless it is an angle, their order is that of its sense.
pub(super) fn trims_fit_senses(surface: Entity<'_>, findings: &mut Findings) {
    use RECTANGULAR_TRIMMED_SURFACE::*;
    let basis = surface.entity(BASIS_SURFACE);
    let Some(basis) = basis.filter(|basis| basis.is_classified()) else {
        return;
    };
    let u_wraps = basis.is_any(&[ELEMENTARY_SURFACE, SURFACE_OF_REVOLUTION]) && !basis.is(PLANE);
    let v_wraps = basis.is_any(&[SPHERICAL_SURFACE, TOROIDAL_SURFACE]);
    for (from, to, sense, wraps) in [(U1, U2, USENSE, u_wraps), (V1, V2, VSENSE, v_wraps)] {
        let Some((first, last)) = surface.real(from).zip(surface.real(to)) else {
            continue;
        };
        let (from, to) = (from.name(), to.name());
        let message = if first == last {
            format!("{from} and {to} must differ, but both are {first}")
        } else if !wraps && surface.boolean(sense) == Some(last < first) {
            format!(
                "{} does not fit the way from {from}, {first}, to {to}, {last}",
                sense.name()
            )
        } else {
            continue;
        };
        findings.error(VALUE_RANGE, surface, message);
    }
}
