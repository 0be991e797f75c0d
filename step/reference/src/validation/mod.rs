//! Compares the validation properties that an exporter states with what the file holds.

mod compare;
mod property;
mod read;
mod readings;
pub(crate) mod rules;
mod subject;

use rustc_hash::FxHashMap;
use step_ats_entities::kinds::*;
use step_ats_entities::{Entity, Model};
use step_ats_observation::{Agreement, Level, PropertyValue, Validation, decimal};

use crate::findings::{Cause, Findings};
use crate::measure::{Measurer, Pieces};
use crate::occurrences::links;
use crate::read::shells::length;
use crate::{Report, limits};
use property::Property;
use read::{Reader, Statement};
use readings::{Attempt, Readings};
use rules::{COUNT_DIFFERS, PLACE_DIFFERS, SIZE_DIFFERS};
use subject::{Subject, owner_of};

/// Fills the report's `validation`. What cannot be compared has no effect on the verdict.
pub(crate) fn check<'m>(
    model: &'m Model<'m>,
    measurer: &Measurer<'_, 'm>,
    report: &mut Report,
    findings: &mut Findings,
) {
    let mut reader = Reader::default();
    let mut readings = Readings::new(model, measurer.graph, Pieces::new(measurer));
    let mut subjects = FxHashMap::default();
    let mut room = limits::VALIDATION_ITEMS;
    for link in model.instances_of(PROPERTY_DEFINITION_REPRESENTATION) {
        let mut ends = links(link);
        let Some((property, representation)) = ends.next().zip(ends.next()) else {
            continue;
        };
        let Some(topic) = reader.topic(property) else {
            continue;
        };
        let Some(items) = length(representation, REPRESENTATION::ITEMS) else {
            findings.omit(Cause::Aside, link, NOT_COMPARED);
            continue;
        };
        let owner = owner_of(property).unwrap_or(property);
        let subject = subjects.entry(owner);
        let subject = subject.or_insert_with(|| Subject::new(owner, measurer.graph, &mut room));
        let Some(rest) = room.checked_sub(items) else {
            let reason = "validation properties that are past the limit on their number";
            findings.omit(Cause::Aside, link, reason);
            continue;
        };
        room = rest;
        for statement in reader.statements(representation, topic) {
            let validation = compare(&statement, subject, &mut readings);
            report_on(&validation, statement.item, findings);
            report.validation.push(validation);
        }
    }
}

const NOT_COMPARED: &str = "validation properties that could not be compared";

/// Creo states the values of all the solids of a part, or of all its surfaces, on an aspect that
/// names only the first item. So a value that does not fit its aspect is tried on the product.
fn compare<'m>(
    statement: &Statement<'m>,
    subject: &Subject<'m>,
    readings: &mut Readings<'_, 'm>,
) -> Validation {
    let mut against = |property, subject: &Subject<'m>| {
        judge(
            statement,
            subject,
            &readings.of(property, statement, subject),
        )
    };
    let own = against(statement.property, subject);
    let Some(whole) = subject
        .whole
        .as_deref()
        .filter(|_| own.verdict == Agreement::Fail)
    else {
        return own;
    };
    match (subject.level, statement.property, own.measured) {
        (Level::Solid, property, _) => {
            let of_whole = against(property, whole);
            if of_whole.verdict == Agreement::Pass {
                of_whole
            } else {
                own
            }
        }
        (Level::Aspect, Some(Property::SurfaceArea), Some(PropertyValue::Area(0.0))) => {
            against(Some(Property::IndependentArea), whole)
        }
        _ => own,
    }
}

fn judge(statement: &Statement<'_>, subject: &Subject<'_>, attempts: &[Attempt]) -> Validation {
    let mut validation = Validation::default();
    validation.name = statement.name.to_string();
    validation.stated = statement.value;
    validation.instance = statement.item.id();
    (validation.level, validation.of) = (subject.level, subject.entity.id());

    let mut readings = attempts.iter().flatten();
    let first = readings.clone().next();
    let fitting = statement
        .value
        .and_then(|stated| readings.find(|it| it.agrees_with(stated)));
    let doubt = attempts.iter().find_map(|attempt| attempt.err());
    (validation.verdict, validation.reason) = match (fitting, doubt, statement.value) {
        (Some(_), ..) => (Agreement::Pass, None),
        (None, Some(doubt), _) => (Agreement::Unchecked, Some(doubt)),
        (None, None, None) => (
            Agreement::Unchecked,
            Some("its value or its unit cannot be read"),
        ),
        (None, None, Some(_)) => (Agreement::Fail, None),
    };
    if let Some(reading) = fitting.or(first) {
        validation.measured = Some(reading.value);
        validation.difference = statement.value.and_then(|it| reading.difference(it));
        validation.tolerance = Some(reading.tolerance());
    }
    validation
}

fn report_on(validation: &Validation, item: Entity<'_>, findings: &mut Findings) {
    use PropertyValue::*;
    if validation.verdict == Agreement::Unchecked {
        findings.omit(Cause::Aside, item, NOT_COMPARED);
    }
    let &Validation {
        verdict: Agreement::Fail,
        stated: Some(stated),
        measured: Some(measured),
        difference: Some(difference),
        tolerance: Some(tolerance),
        of,
        ..
    } = validation
    else {
        return;
    };
    let (rule, detail) = match measured {
        Count(_) => (COUNT_DIFFERS, String::new()),
        Length(0.0) | Area(0.0) | Volume(0.0) => (SIZE_DIFFERS, String::new()),
        Length(size) | Area(size) | Volume(size) => {
            let percent = decimal(100.0 * difference / size.abs(), 3);
            (SIZE_DIFFERS, format!(": they differ by {percent}%"))
        }
        _ => {
            let [apart, allowed] = [difference, tolerance].map(|it| decimal(it, 3));
            let detail = format!(": they are {apart} mm apart, and {allowed} mm is allowed");
            (PLACE_DIFFERS, detail)
        }
    };
    let message = format!(
        "the file states {} as the {} of the {} #{of}, but it is {}{detail}",
        stated.text(6),
        validation.name,
        validation.level.as_str(),
        measured.text(6),
    );
    findings.warning(rule, item, message).measured(difference);
}
