//! The rules of pcurve, surface_curve and their subtypes.

use step_ats_entities::kinds::*;
use step_ats_entities::{Entity, Model};

use super::contexts::ContentCheck;
use super::equality::have_equal_values;
use super::rules::{PCURVE_FORM, SURFACE_CURVE_FORM};
use super::soundness::Soundness;
use crate::findings::{Findings, with_article};
use crate::read::shells::length;

/// For a pcurve or a degenerate_pcurve.
pub(super) fn pcurve_is_one_2d_curve(pcurve: Entity<'_>, findings: &mut Findings) {
    if let Some(message) = pcurve_fault(pcurve) {
        findings.error(PCURVE_FORM, pcurve, message);
    }
}

fn pcurve_fault(pcurve: Entity<'_>) -> Option<String> {
    let holder = (pcurve.entity(PCURVE::REFERENCE_TO_CURVE))
        .or_else(|| pcurve.entity(DEGENERATE_PCURVE::REFERENCE_TO_CURVE))?;
    if let count @ 2.. = length(holder, REPRESENTATION::ITEMS)? {
        return Some(format!(
            "{holder} must hold one curve, but has {count} items"
        ));
    }
    let item = holder.entities(REPRESENTATION::ITEMS).next()?;
    let wanted = match pcurve.is(BOUNDED_PCURVE) {
        true => BOUNDED_CURVE,
        false => CURVE,
    };
    if item.is_classified() && !item.is(wanted) {
        let found = with_article(&item.type_name());
        return Some(format!(
            "{holder} must hold a {wanted}, but {item} is {found}"
        ));
    }
    let context = holder.entity(REPRESENTATION::CONTEXT_OF_ITEMS)?;
    let fits = context.is(PARAMETRIC_REPRESENTATION_CONTEXT) && is_planar(context);
    (!fits && context.is_classified())
        .then(|| format!("the context {context} of {holder} must be parametric, with dimension 2"))
}

fn is_planar(context: Entity<'_>) -> bool {
    context.integer(GEOMETRIC_REPRESENTATION_CONTEXT::COORDINATE_SPACE_DIMENSION) == Some(2)
}

/// The curve of a pcurve is made of 2D points and directions. No shape's check looks there.
pub(super) fn check_parameter_spaces<'m>(
    model: &'m Model<'m>,
    soundness: &'m Soundness,
    findings: &mut Findings,
) {
    let mut contents = ContentCheck::new(soundness);
    for holder in model.instances_of(DEFINITIONAL_REPRESENTATION) {
        if (holder.entity(REPRESENTATION::CONTEXT_OF_ITEMS)).is_some_and(is_planar) {
            contents.check_dimensions(holder, 2, findings);
        }
    }
}

/// The 3D curve, the associated geometry and the master of a surface_curve fit its entity.
pub(super) fn parts_agree(curve: Entity<'_>, findings: &mut Findings) {
    let mut faults = Vec::from_iter(fault_in_3d(curve));
    if curve.is_readable(SURFACE_CURVE::ASSOCIATED_GEOMETRY) {
        let associated: Vec<_> = curve.entities(SURFACE_CURVE::ASSOCIATED_GEOMETRY).collect();
        faults.extend(fault_of_master(curve, &associated));
        if curve.is_any(&[SEAM_CURVE, INTERSECTION_CURVE]) {
            faults.extend(fault_of_pair(curve, &associated, findings));
        }
    }
    for message in faults {
        findings.error(SURFACE_CURVE_FORM, curve, message);
    }
}

fn fault_in_3d(curve: Entity<'_>) -> Option<String> {
    let spatial = curve.entity(SURFACE_CURVE::CURVE_3D)?;
    if spatial.is(PCURVE) {
        return Some(format!("curve_3d must not be a pcurve, but {spatial} is"));
    }
    let is_unbounded = spatial.is_classified() && !spatial.is(BOUNDED_CURVE);
    (curve.is(BOUNDED_SURFACE_CURVE) && is_unbounded)
        .then(|| format!("curve_3d must be a bounded_curve here, but {spatial} is not"))
}

fn fault_of_master(curve: Entity<'_>, associated: &[Entity<'_>]) -> Option<String> {
    let master = curve.enumeration(SURFACE_CURVE::MASTER_REPRESENTATION)?;
    let (named, place) = match master {
        "pcurve_s1" => (associated.first(), "first"),
        "pcurve_s2" => (associated.get(1), "second"),
        _ => return None,
    };
    named.is_none_or(|named| named.is(SURFACE)).then(|| {
        format!("the master is {master}, but associated_geometry has no pcurve in {place} place")
    })
}

/// A seam has two pcurves on one surface. An intersection lies on two surfaces.
fn fault_of_pair(
    curve: Entity<'_>,
    associated: &[Entity<'_>],
    findings: &mut Findings,
) -> Option<String> {
    let (is_seam, name) = (curve.is(SEAM_CURVE), curve.type_name());
    let &[first, second] = associated else {
        let count = associated.len();
        return Some(format!(
            "this {name} must have two members in associated_geometry, not {count}"
        ));
    };
    if let Some(surface) = associated.iter().find(|it| is_seam && it.is(SURFACE)) {
        return Some(format!(
            "a seam must list two pcurves, but {surface} is a surface"
        ));
    }
    let [first, second] = [first, second].map(|one| match one.is(PCURVE) {
        true => one.entity(PCURVE::BASIS_SURFACE),
        false => Some(one),
    });
    let (first, second) = first.zip(second)?;
    match have_equal_values(first, second) {
        Some(false) if is_seam => Some(format!(
            "the pcurves of a seam must lie on one surface, but {first} and {second} differ"
        )),
        Some(true) if !is_seam => Some(format!(
            "an intersection must lie on two surfaces, but {first} and {second} are the same"
        )),
        Some(_) => None,
        None => {
            findings.unchecked(
                curve,
                format!("whether the surfaces of a {name} are the same"),
            );
            None
        }
    }
}
