//! Puts a defect of a curved solid into words, at the instance that has it.

use std::ops::Range;

use step_ats_geometry::Measured;
use step_ats_geometry::brep::{Defect, DefectKind, Element, Tolerances};
use step_ats_observation::{Severity, decimal};

use super::read::Origins;
use crate::Rule;
use crate::findings::Findings;
use crate::read::rules::{EDGE_DEGENERATE, EDGE_SENSE, LOOP_OPEN, VERTEX_OFF_CURVE};
use crate::representation::Representation;
use crate::solid_rules::*;
use crate::wording::{position, quantity};

pub(super) struct Describer<'a, 'm> {
    pub origins: &'a Origins<'m>,
    /// The faces of each shell.
    pub shells: &'a [Range<usize>],
    pub holder: &'a Representation<'m>,
    pub tolerances: &'a Tolerances,
}

/// How much a defect weighs.
enum Weight {
    Error,
    /// An error or a warning, by its width.
    Gap,
    /// It breaks a rule, but the meaning is clear and CAD systems write it.
    Habit,
    /// It breaks no rule.
    Hazard,
}

impl Describer<'_, '_> {
    pub fn report(&self, defect: &Defect, findings: &mut Findings) {
        let defect = &self.between_shells(defect);
        let (at, context) = (self.origins.entity(defect.at), &self.holder.context);
        let owners = [Some(defect.at), defect.other].into_iter().flatten();
        if !owners
            .map(|element| self.origins.owner(element))
            .all(|it| self.holder.is_intact(it))
        {
            return;
        }
        let (rule, weight, mut message) = match self.sentence(defect) {
            Ok(sentence) => sentence,
            Err(reason) => return findings.unchecked(at, reason),
        };
        let millimetres = |length: f64| decimal(length * context.millimetres, 6);
        let severity = match weight {
            Weight::Error => Severity::Error,
            Weight::Hazard => Severity::Warning,
            Weight::Habit => {
                message += HABIT;
                Severity::Warning
            }
            Weight::Gap => {
                let Tolerances {
                    uncertainty,
                    max_gap,
                    ..
                } = *self.tolerances;
                message += &match context.assumption() {
                    "" => format!("; the uncertainty is {} mm", millimetres(uncertainty)),
                    assumption => assumption.to_owned(),
                };
                let is_wide = defect.measured.value(1.0) > max_gap;
                if is_wide && max_gap > uncertainty {
                    message += &format!(
                        ", and the widest gap allowed is {} mm",
                        millimetres(max_gap)
                    );
                }
                if is_wide {
                    Severity::Error
                } else {
                    Severity::Warning
                }
            }
        };
        findings
            .add(rule, severity, at, message)
            .measured(defect.measured.value(context.millimetres));
    }

    fn shell_of(&self, face: usize) -> usize {
        self.shells.partition_point(|faces| faces.end <= face)
    }

    /// Where faces of two shells meet, the later shell is at fault.
    fn between_shells(&self, defect: &Defect) -> Defect {
        match (defect.at, defect.other) {
            (Element::Face(face), Some(Element::Face(other)))
                if self.shell_of(face) != self.shell_of(other) =>
            {
                Defect {
                    at: Element::Shell(self.shell_of(face)),
                    ..*defect
                }
            }
            _ => *defect,
        }
    }

    /// Or else, why something was not checked.
    #[rustfmt::skip]
    fn sentence(&self, defect: &Defect) -> Result<(Rule, Weight, String), &'static str> {
        use {DefectKind as Is, Weight::*};
        let value = quantity(defect.measured, self.holder.context.millimetres);
        let near = position(defect.near, self.holder.context.uncertainty);
        let owner = self.origins.owner(defect.at);
        let other = self.origins.entity(defect.other.unwrap_or(defect.at));
        let meeting = match (defect.at, defect.other) {
            (Element::Shell(_), Some(Element::Face(face))) if self.shell_of(face) == 0 => (VOID_MEETS_OUTER, "void", "the outer shell"),
            (Element::Shell(_), _) => (VOIDS_INTERSECT, "void", "another void"),
            _ => (SHELL_SELF_INTERSECTION, "face", "the same shell"),
        };
        let (shells_rule, this, their_shell) = meeting;
        let size = if matches!(defect.measured, Measured::Area(_)) { format!("round {value}") } else { format!("{value} long") };
        Ok(match defect.kind {
            Is::LoopOpen if defect.measured.value(1.0) <= self.tolerances.uncertainty => (LOOP_OPEN, Error,
                format!("this loop of face {owner} does not run head to tail: edge {other} ends at {near}, and the next \
                         starts at another vertex in the same place, {value} away. They must share one vertex")),
            Is::LoopOpen => (LOOP_OPEN, Error,
                format!("this loop of face {owner} does not run head to tail: edge {other} ends at {near}, and the next \
                         starts at another vertex, {value} away. Check the orientation of its oriented_edges")),
            Is::VertexOffEdge if matches!(defect.at, Element::Edge(_)) => (VERTEX_OFF_CURVE, Gap,
                format!("the curve of this edge misses its vertex {other} at {near} by {value}")),
            Is::VertexOffEdge => (VERTEX_OFF_CURVE, Gap,
                format!("this vertex at {near} is {value} off the curve of edge {other}")),
            Is::EdgeOffFace => (OFF_SURFACE, Gap,
                format!("at {near} this edge is {value} off the surface of face {other}")),
            Is::VertexOffFace => (OFF_SURFACE, Gap,
                format!("this vertex at {near} is {value} off the surface of face {other}")),
            Is::FaceOffEdges => (OFF_SURFACE, Gap,
                format!("the surface of this face misses several of its edges, by up to {value} at {near} on edge {other}")),
            Is::PcurveOffEdge => (PCURVE_MISMATCH, Gap,
                format!("at {near} this pcurve is {value} from the 3D curve of edge {owner}")),
            Is::PcurveReversed => (PCURVE_MISMATCH, Habit,
                format!("this pcurve runs against the 3D curve of edge {owner}, which is {value} long and passes {near}")),
            Is::EdgeOpposed => (EDGE_SENSE, Error,
                format!("same_sense is wrong: the open curve runs the other way along this edge of {value} through {near}")),
            Is::EdgeOnWrongArc => (EDGE_SENSE, Error,
                format!("same_sense is wrong: it takes this edge {value} round its closed curve through {near}, and its \
                         faces need the other way round")),
            Is::EdgeOnOpenCurve => (EDGE_DEGENERATE, Error,
                format!("this edge starts and ends at {near}, but its curve does not come back: its ends are {value} apart")),
            Is::EdgeWithoutLength => (EDGE_DEGENERATE, Habit,
                format!("this edge at {near} has a length of {value}")),
            Is::LoopCrossesItself => (LOOP_SELF_INTERSECTION, Error,
                format!("this loop of face {owner} crosses itself at {near}")),
            Is::LoopTouchesItself => (LOOP_SELF_INTERSECTION, Habit,
                format!("this loop of face {owner} touches itself at {near}")),
            Is::LoopsCross => (LOOPS_INTERSECT, Error,
                format!("this loop crosses loop {other} of face {owner} at {near}")),
            Is::LoopsTouch => (LOOPS_INTERSECT, Habit,
                format!("this loop touches loop {other} of face {owner} at {near}")),
            Is::InnerLoopOutside => (INNER_LOOP_OUTSIDE, Error,
                format!("this inner loop through {near}, {size}, lies outside face {owner}")),
            Is::InnerLoopNested => (INNER_LOOP_NESTED, Error,
                format!("this inner loop through {near}, {size}, lies inside another inner loop of face {owner}")),
            Is::OuterBoundMisplaced => (OUTER_BOUND, Habit,
                format!("this loop through {near}, {size}, is the face_outer_bound of face {owner}, but does not enclose it")),
            Is::FaceUnbounded => (FACE_UNBOUNDED, Error,
                format!("the loops of this face at {near} do not bound one finite piece of its surface (loops: {value})")),
            Is::FaceWithoutArea => (LOOP_SELF_INTERSECTION, Error,
                format!("the loops of this face at {near} run back along themselves, and enclose no area (loops: {value})")),
            Is::LoopReversed => (LOOP_DIRECTION, Error,
                format!("this loop through {near}, {size}, has face {owner} on its right, unlike the other loops: its \
                         bound's orientation is wrong")),
            Is::LoopsReversed => (LOOP_DIRECTION, Error,
                format!("the loops of this face at {near} run the wrong way for its normal (loops: {value}): the \
                         orientation of its bounds or its same_sense is wrong")),
            Is::NormalReversed => (LOOP_DIRECTION, Error,
                format!("the normal of this face at {near} points into the material, against its loops (loops: {value}): \
                         same_sense is wrong")),
            Is::FaceFoldsBack => (FACE_FOLDS_BACK, Hazard,
                format!("this face of {value} takes most of its closed surface, and folds back on its neighbours at {near} \
                         and all round: its same_sense may be wrong")),
            Is::ShellOpen => (SHELL_OPEN, Error,
                format!("the shell is open: it has edges that are used once (edges: {value}), such as {other} through {near}")),
            Is::EdgesNotShared => (SHELL_OPEN, Error,
                format!("the shell is open: {value} edges are used once, such as {other} through {near}. They coincide in \
                         pairs, so the faces meet but do not share their edges")),
            Is::NonManifoldEdge => (NON_MANIFOLD_EDGE, Error,
                format!("this edge through {near} is used {value} times in one shell")),
            Is::NonManifoldVertex => (NON_MANIFOLD_VERTEX, Error,
                format!("{value} separate fans of faces meet at this vertex, {near}")),
            Is::ShellDisconnected => (SHELL_DISCONNECTED, Error,
                format!("the shell is in {value} pieces; face {other} at {near} is not joined to its first face")),
            Is::FaceInward => (SHELL_ORIENTATION, Error,
                format!("this face of {value} at {near} points into its shell, and other faces point out of it")),
            Is::ShellOneSided => (SHELL_ORIENTATION, Error,
                format!("the shell at {near} has only one side, so its {value} faces cannot all agree")),
            Is::ShellInsideOut if defect.at != Element::Shell(0) => (SHELL_INSIDE_OUT, Habit,
                format!("the faces of this void's closed_shell at {near} point into the {value} that it encloses, before \
                         its orientation is applied")),
            Is::ShellInsideOut => (SHELL_INSIDE_OUT, Error,
                format!("the faces of the closed_shell at {near} point into the {value} that it encloses")),
            Is::ShellWithoutVolume => (SHELL_SELF_INTERSECTION, Error,
                format!("the faces of the shell at {near} lie on each other: it encloses {value}")),
            Is::FacesCross => (shells_rule, Error,
                format!("this {this} passes through face {other} of {their_shell} at {near}, by at least {value}")),
            Is::FacesOverlap => (shells_rule, Error,
                format!("this {this} lies on face {other} of {their_shell} around {near}, with a gap of {value}")),
            Is::FacesTouch => (shells_rule, if this == "void" { Error } else { Habit },
                format!("this {this} touches face {other} of {their_shell} at {near}, where they share no edge")),
            Is::VoidOutside => (VOID_OUTSIDE, Error,
                format!("this void of {value} at {near} is not inside the outer shell")),
            Is::VoidNested => (VOID_NESTED, Error,
                format!("this void of {value} at {near} is inside void {other}")),
            Is::ShortEdge => (SHORT_EDGE, Hazard,
                format!("this edge at {near} is only {value} long")),
            Is::SmallFace => (SMALL_FACE, Hazard,
                format!("this face at {near} has an area of only {value}")),
            Is::NarrowFace => (SMALL_FACE, Hazard,
                format!("this face at {near} is only about {value} wide")),
            Is::FaceUndecided => return Err("faces whose loops could not be followed on their surfaces"),
            Is::VoidUndecided => return Err("whether some voids lie inside their solids"),
            Is::NotFinite => return Err("edges and faces whose numbers overflow a 64-bit real"),
        })
    }
}
