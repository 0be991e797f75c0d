//! An edge has some length, and runs along its curve as its flag says.

use step_ats_entities::kinds::EDGE_CURVE;

use crate::findings::Findings;
use crate::read::Edge;
use crate::read::rules::{EDGE_DEGENERATE, EDGE_SENSE};
use step_ats_geometry::curves::Course;

pub(in crate::wireframe) fn check(edge: &Edge<'_>, findings: &mut Findings) {
    let (rule, message) = match edge.course {
        Course::AsGiven => return,
        Course::Still => (
            EDGE_DEGENERATE,
            "the edge has no length: its vertices are at one place of an open curve",
        ),
        Course::Opposed if edge.entity.boolean(EDGE_CURVE::SAME_SENSE) == Some(true) => (
            EDGE_SENSE,
            "same_sense is .T., but the open curve runs from the edge's end to its start",
        ),
        Course::Opposed => (
            EDGE_SENSE,
            "same_sense is .F., but the open curve runs from the edge's start to its end",
        ),
    };
    findings.error(rule, edge.entity, message);
}
