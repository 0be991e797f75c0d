//! Trimmed curves. Checks that the trims lie on the basis, agree, and come in the stated order.

use glam::DVec3;
use step_ats_entities::kinds::*;
use step_ats_entities::{Attribute, Entity};

use super::rules::*;
use super::{Reader, millimetres};
use crate::placement;
use step_ats_geometry::curves::{Course, Curve, Mark, Turn};

/// The relative error of a parameter that a rounded conversion factor for degrees explains.
const ROUNDED_UNIT: f64 = 1e-8;

impl<'m> Reader<'m> {
    pub(super) fn trimmed(&mut self, curve: Entity<'m>) -> Option<Curve> {
        let basis = self.curve(curve.entity(TRIMMED_CURVE::BASIS_CURVE)?)?;
        let sense = curve.boolean(TRIMMED_CURVE::SENSE_AGREEMENT)?;
        let trims = [TRIMMED_CURVE::TRIM_1, TRIMMED_CURVE::TRIM_2];
        let [first, second] = trims.map(|trim| self.mark(curve, trim, &basis));
        let marks = [first?, second?];
        let stretch = basis.between(marks, sense, self.context.uncertainty, &self.work);
        let stretch = self.unless_failed(curve, stretch)?;

        let mut is_off = false;
        for ((trim, mark), end) in trims.into_iter().zip(marks).zip(stretch.path.ends()) {
            if let Mark::Point(point) = mark {
                is_off |= self.report_gap(TRIM_OFF_CURVE, curve, [point, end], |gap| {
                    format!("the point of {} is {gap} off the basis curve", trim.name())
                });
            }
        }
        if !is_off {
            self.check_course(curve, stretch.course, sense);
        }
        self.check_turn(curve, &basis, marks, sense);
        Some(Curve::Bounded(stretch.path))
    }

    /// Warns where it is in doubt whether a full turn or a short stretch is meant.
    fn check_turn(&mut self, curve: Entity<'_>, basis: &Curve, marks: [Mark; 2], sense: bool) {
        let (Some(path), [Mark::Parameter(a), Mark::Parameter(b)]) = (basis.path(), marks) else {
            return;
        };
        let (from, to) = if sense { (a, b) } else { (b, a) };
        let tolerance = self.context.uncertainty;
        let (span, reading) = match path.turn(from, to, tolerance) {
            Turn::Part | Turn::Full => return,
            Turn::LikelyFull => ("less", "they are read as a full turn"),
            Turn::Overrun => ("more", "only that excess is left of the curve"),
        };
        let [start, end] = [from, to].map(|value| basis.point(value, tolerance));
        let gap = start.distance(end) * self.context.millimetres;
        let (distance, assumed) = (millimetres(gap), self.context.assumption());
        let message =
            format!("the trims span {distance} {span} than a full turn; {reading}{assumed}");
        self.findings
            .warning(TRIM_DEGENERATE, curve, message)
            .measured(gap);
    }

    fn check_course(&mut self, curve: Entity<'_>, course: Course, sense: bool) {
        let (rule, message) = match (course, sense) {
            (Course::AsGiven, _) => return,
            (Course::Still, _) => (
                TRIM_DEGENERATE,
                "both trims mark one place, so no curve is left",
            ),
            (Course::Opposed, true) => (
                TRIM_SENSE,
                "sense_agreement is .T., but trim_1 comes after trim_2 on the open basis curve",
            ),
            (Course::Opposed, false) => (
                TRIM_SENSE,
                "sense_agreement is .F., but trim_1 comes before trim_2 on the open basis curve",
            ),
        };
        self.findings.error(rule, curve, message);
    }

    /// The point or the parameter value that counts at one end.
    fn mark(&mut self, curve: Entity<'_>, trim: Attribute, basis: &Curve) -> Option<Mark> {
        let mut points = curve.entities(trim).filter_map(placement::point);
        let mut parameters = curve.members(trim).filter_map(|member| member.real());
        let (point, parameter) = (points.next(), parameters.next());
        if points.next().is_some() || parameters.next().is_some() {
            let message = format!("{} has two values of one kind", trim.name());
            self.findings.error(TRIM_REPEATED, curve, message);
            return None;
        }
        let master = curve.enumeration(TRIMMED_CURVE::MASTER_REPRESENTATION);
        let master = master.filter(|&master| master != "unspecified");
        let mark = match (point, parameter) {
            (Some(point), None) => return Some(Mark::Point(point)),
            (Some(point), _) if master == Some("cartesian") => Mark::Point(point),
            _ => {
                self.require_in_range(curve, basis, parameter?)?;
                Mark::Parameter(parameter?)
            }
        };
        if let Some(gap) = self.mismatch(basis, point, parameter) {
            let (name, distance) = (trim.name(), millimetres(gap));
            let assumed = self.context.assumption();
            let message = format!(
                "the point and the parameter value of {name} are {distance} apart{assumed}"
            );
            match master {
                Some(master) => {
                    let message = format!("{message}; the {master} one is used");
                    self.findings.warning(TRIM_MISMATCH, curve, message)
                }
                None => {
                    let severity = self.severity_of(gap / self.context.millimetres);
                    self.findings.add(TRIM_MISMATCH, severity, curve, message)
                }
            }
            .measured(gap);
        }
        Some(mark)
    }

    /// How many millimetres apart the two forms of a trim are, if they disagree.
    fn mismatch(&self, basis: &Curve, point: Option<DVec3>, parameter: Option<f64>) -> Option<f64> {
        let (point, parameter) = (point?, parameter?);
        let at = |parameter| basis.point(parameter, self.context.uncertainty);
        let slack = at(parameter).distance(at(parameter * (1.0 + ROUNDED_UNIT)));
        let gap = at(parameter).distance(point);
        (gap > self.tolerance_at(point) + slack).then_some(gap * self.context.millimetres)
    }
}
