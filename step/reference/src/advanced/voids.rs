//! Voids whose orientation is .T. Whether their normals are right depends on their geometry.

use rustc_hash::FxHashSet;
use step_ats_geometry::Similarity;

use super::rules::{elementary, shape};
use crate::bodies::Body;
use crate::faceted;
use crate::findings::Findings;
use crate::occurrences::Graph;
use crate::shell_rules::unreversed_voids;
use crate::solid_rules::SHELL_INSIDE_OUT;

/// Runs after the rules and the geometry checks. The latter look at a void's closed_shell alone.
pub(crate) fn judge_unreversed_voids(
    graph: &Graph<'_>,
    bodies: &[Option<Box<dyn Body + '_>>],
    findings: &mut Findings,
) {
    let inward = findings.places_of(&[SHELL_INSIDE_OUT]);
    let refused = findings.places_of(&[faceted::rules::WR6, elementary::WR10, shape::WR5]);
    for (source, body) in graph.sources.iter().zip(bodies) {
        let Some(body) = body else { continue };
        let mut voids = unreversed_voids(source.items[0])
            .filter(|void| !inward.contains(&void.index()) && !refused.contains(&void.index()))
            .peekable();
        if voids.peek().is_some() && has_volume(body.as_ref()) {
            for void in voids {
                let message = "the faces of this void point into the material: its closed_shell \
                               points out of the hollow, so its orientation must be .F.";
                findings.error(SHELL_INSIDE_OUT, void, message);
            }
        }
    }
    excuse_right_normals(&inward, findings);
}

/// Without a volume, it is not known which way the shells point.
fn has_volume(body: &dyn Body) -> bool {
    let measures = body.measures(&Similarity::scaling(1.0), &mut Findings::default());
    measures.volume.is_some()
}

/// A closed_shell that points into the hollow needs no reversing, so the two findings are one.
fn excuse_right_normals(inward: &FxHashSet<usize>, findings: &mut Findings) {
    for violation in &mut findings.violations {
        if violation.rule == shape::WR5 && inward.contains(&violation.index) {
            violation.message += ", but it is .T., and its closed_shell points into the hollow";
            violation.excuse();
        }
    }
    let reported = findings.places_of(&[elementary::WR10, shape::WR5]);
    findings.withdraw(SHELL_INSIDE_OUT, &reported);
}
