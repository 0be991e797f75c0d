//! The rules on the shells of a solid that parts 512, 513 and 514 share, under different numbers.

use step_ats_entities::Entity;
use step_ats_entities::kinds::*;

use crate::Rule;
use crate::findings::Findings;

/// No outer shell is an oriented_closed_shell.
pub(crate) fn outer_shells_are_plain(rule: Rule, solids: &[Entity<'_>], findings: &mut Findings) {
    for solid in solids {
        let outer = solid.entity(MANIFOLD_SOLID_BREP::OUTER);
        if let Some(outer) = outer.filter(|outer| outer.is(ORIENTED_CLOSED_SHELL)) {
            let message =
                format!("the outer shell of {solid} must not be an oriented_closed_shell");
            findings.error(rule, outer, message);
        }
    }
}

/// Every void is turned inside out.
pub(crate) fn voids_are_reversed(rule: Rule, solids: &[Entity<'_>], findings: &mut Findings) {
    for void in solids.iter().copied().flat_map(unreversed_voids) {
        findings.error(rule, void, "a void's orientation must be .F.");
    }
}

/// The voids of a solid whose orientation is .T.
pub(crate) fn unreversed_voids(solid: Entity<'_>) -> impl Iterator<Item = Entity<'_>> {
    let voids = solid.entities(BREP_WITH_VOIDS::VOIDS);
    voids.filter(|void| void.boolean(ORIENTED_CLOSED_SHELL::ORIENTATION) == Some(true))
}
