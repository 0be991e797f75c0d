//! Puts a geometric fault into words, at the instance that has it.

use super::read::Reading;
use super::rules::*;
use crate::Rule;
use crate::findings::Findings;
use crate::representation::Representation;
use crate::solid_rules::*;
use crate::wording::{position, quantity};
use step_ats_geometry::Measured;
use step_ats_geometry::polyhedra::{Defect, DefectKind};
use step_ats_observation::decimal;

pub(super) fn report(
    fault: &Defect,
    reading: &Reading<'_>,
    shape: &Representation<'_>,
    findings: &mut Findings,
) {
    let within = match fault.place.ring {
        Some(_) => reading.face(fault.place),
        None => reading.shell(fault.place),
    };
    if !shape.is_intact(within) {
        return;
    }
    let millimetres = shape.context.millimetres;
    let measured = fault.measured.value(millimetres);
    let other = fault.other.unwrap_or(fault.place);
    let words = Words {
        value: quantity(fault.measured, millimetres),
        within: within.to_string(),
        other: reading.entity(other).to_string(),
        other_shell: reading.shell(other).to_string(),
        near: position(fault.near, shape.context.uncertainty),
    };
    let (rule, mut message) = words.sentence(fault.kind);
    if matches!(fault.measured, Measured::Length(length) if length > 0.0) {
        let uncertainty = decimal(shape.context.uncertainty * millimetres, 6);
        match shape.context.assumption() {
            "" => message.push_str(&format!("; the uncertainty is {uncertainty} mm")),
            assumption => message.push_str(assumption),
        }
    }
    findings
        .error(rule, reading.entity(fault.place), message)
        .measured(measured);
}

struct Words {
    value: String,
    /// The face of a loop, or the shell of a face.
    within: String,
    other: String,
    other_shell: String,
    near: String,
}

impl Words {
    #[rustfmt::skip]
    fn sentence(&self, kind: DefectKind) -> (Rule, String) {
        let Self { value, within, other, other_shell, near } = self;
        match kind {
            DefectKind::ShortEdge => (LOOP_DEGENERATE,
                format!("this loop of face {within} has an edge of {value} at {near}")),
            DefectKind::LoopOnALine => (LOOP_DEGENERATE,
                format!("all points of this loop of face {within} are within {value} of one line")),
            DefectKind::LoopOffPlane => (LOOP_OFF_PLANE,
                format!("the point {near} is {value} off the plane of face {within}")),
            DefectKind::LoopMeetsItself => (LOOP_SELF_INTERSECTION,
                format!("this loop of face {within} meets itself at {near}, with a gap of {value}")),
            DefectKind::LoopsMeet => (LOOPS_INTERSECT,
                format!("this loop meets loop {other} of face {within} at {near}, with a gap of {value}")),
            DefectKind::InnerLoopOutside => (INNER_LOOP_OUTSIDE,
                format!("this inner loop of {value} is not inside {other}, the outer loop of face {within}")),
            DefectKind::InnerLoopNested => (INNER_LOOP_NESTED,
                format!("this inner loop of {value} is inside {other}, another inner loop of face {within}")),
            DefectKind::OuterLoopReversed => (LOOP_DIRECTION,
                format!("this outer loop runs clockwise about the normal of face {within}, round {value}: \
                         the bound's orientation or the face's same_sense is wrong")),
            DefectKind::InnerLoopReversed => (LOOP_DIRECTION,
                format!("this inner loop runs anticlockwise about the normal of face {within}, round {value}: \
                         the bound's orientation or the face's same_sense is wrong")),
            DefectKind::ShellOpen => (SHELL_OPEN,
                format!("the shell is open along {value} edges; one is that of face {other} through {near}")),
            DefectKind::TJunction => (T_JUNCTION,
                format!("a neighbour in shell {within} has a vertex at {near}, in the middle of an edge of \
                         this face (vertices in that edge: {value})")),
            DefectKind::NonManifoldEdge => (NON_MANIFOLD_EDGE,
                format!("{value} faces of shell {within} use the edge through {near}, among them this one and {other}")),
            DefectKind::NonManifoldVertex => (NON_MANIFOLD_VERTEX,
                format!("{value} separate fans of faces meet at the vertex {near} of shell {within}: \
                         this face is in one, and {other} in another")),
            DefectKind::ShellDisconnected => (SHELL_DISCONNECTED,
                format!("the shell is in {value} pieces; face {other} is not joined to its first face")),
            DefectKind::FaceInward => (SHELL_ORIENTATION,
                format!("this face of {value} points into shell {within}, and other faces point out of it")),
            DefectKind::ShellOneSided => (SHELL_ORIENTATION,
                format!("the shell has only one side, so its faces cannot all agree: see the edge of \
                         face {other} through {near}")),
            DefectKind::ShellInsideOut => (SHELL_INSIDE_OUT,
                format!("the faces of the closed_shell point into the {value} that it encloses")),
            DefectKind::ShellMeetsItself => (SHELL_SELF_INTERSECTION,
                format!("this face meets face {other} of shell {within} at {near}, with a gap of {value}")),
            DefectKind::VoidMeetsOuter => (VOID_MEETS_OUTER,
                format!("this void meets face {other} of the outer shell at {near}, with a gap of {value}")),
            DefectKind::VoidsMeet => (VOIDS_INTERSECT,
                format!("this void meets face {other} of void {other_shell} at {near}, with a gap of {value}")),
            DefectKind::VoidOutside => (VOID_OUTSIDE,
                format!("this void of {value} is not inside the outer shell {other}")),
            DefectKind::VoidNested => (VOID_NESTED,
                format!("this void of {value} is inside void {other}")),
        }
    }
}
