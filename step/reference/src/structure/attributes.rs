//! Checks each parameter of an instance against its attribute.

use step_ats_entities::{Aggregate, Entity, NamedType, Type};
use step_ats_observation::Severity;
use step_ats_part21::{List, Value};

use super::rules::*;
use super::signatures::{Derived, Parameter, Signature};
use super::soundness::Traits;
use super::surfaces::is_lemon_by_its_sign;
use crate::Rule;
use crate::findings::{Findings, Violation, with_article};
use crate::units::nameless_uncertainty;

/// Checks one instance, and gives its traits that no finding here stands for.
pub(super) fn check(entity: Entity<'_>, signature: &Signature, findings: &mut Findings) -> Traits {
    let mut traits = match entity.is_shape_data() {
        true => Traits::NONE,
        false if entity.instance().is_broken() => Traits::BROKEN,
        false => Traits::OPAQUE,
    };
    if let Some(fault) = &signature.fault {
        findings.error(COMPLEX_INSTANCE, entity, fault);
    }
    for (record, parameters) in entity.instance().records().zip(&signature.records) {
        let Some(parameters) = parameters else {
            continue;
        };
        let values = record.parameters();
        if values.len() != parameters.len() {
            let message = count_message(record.name(), parameters, values.len());
            let violation = findings.error(ATTRIBUTE_COUNT, entity, message);
            violation.measured(values.len() as f64);
            if nameless_uncertainty(entity).is_none() {
                continue;
            }
            violation.severity = Severity::Warning;
            violation.message += ". Files of 1994 are written so, and only its texts are missing";
        }
        for (value, parameter) in values.iter().zip(parameters) {
            let mut check = Check {
                entity,
                parameter,
                traits: &mut traits,
                findings,
            };
            check.parameter(value);
        }
    }
    traits
}

fn count_message(keyword: &str, parameters: &[Parameter], found: usize) -> String {
    let names: Vec<&str> = parameters.iter().map(|one| one.attribute.name()).collect();
    let takes = match names[..] {
        [] => "no parameters here".to_owned(),
        [name] => format!("1 parameter ({name})"),
        _ => format!("{} parameters ({})", names.len(), names.join(", ")),
    };
    format!("{keyword} takes {takes}, but has {found}")
}

struct Check<'a, 'm> {
    entity: Entity<'m>,
    parameter: &'a Parameter,
    traits: &'a mut Traits,
    findings: &'a mut Findings,
}

impl<'m> Check<'_, 'm> {
    fn parameter(&mut self, value: Value<'m>) {
        let wanted = self.parameter.value_type;
        match (value, self.parameter.derived) {
            (Value::Derived, Derived::Yes | Derived::Perhaps) => {}
            (_, Derived::Yes) => self.warning(VALUE_FORM, "is derived here, so it must be `*`"),
            (Value::Unset, _) if self.parameter.attribute.is_optional() => {}
            (Value::Unset, _) if matches!(wanted.underlying(), Type::String) => {
                self.warning(MISSING_NAME, "is not optional; `$` is read as ''");
            }
            (Value::Unset, _) => _ = self.error(MISSING_ATTRIBUTE, "is not optional, but is `$`"),
            (Value::Derived, _) => _ = self.error(MISSING_ATTRIBUTE, "is not derived, but is `*`"),
            _ => self.value(value, wanted),
        }
    }

    fn value(&mut self, value: Value<'m>, wanted: &Type) {
        match (wanted.underlying(), value) {
            (Type::Real, Value::Real(real)) => self.range(real, wanted),
            (Type::String, Value::String(_)) => {}
            (Type::Entity(_) | Type::Foreign(_) | Type::Select(_), Value::Reference(used)) => {
                self.reference(self.entity.model().entity(used.index()), wanted);
            }
            (Type::Aggregate(aggregate), Value::List(list)) => self.aggregate(list, aggregate),
            (Type::Boolean, Value::Enumeration("T" | "F")) => {}
            (Type::Logical, Value::Enumeration("T" | "F" | "U")) => {}
            (Type::Integer, Value::Integer(integer)) => self.range(integer as f64, wanted),
            (Type::Number, Value::Integer(_) | Value::Real(_)) => {}
            (Type::Enumeration(names), Value::Enumeration(name)) if is_among(name, names) => {}
            (_, Value::Dangling(_) | Value::External) => *self.traits |= Traits::OPAQUE,
            _ => self.unusual_value(value, wanted),
        }
    }

    /// A value in a select, in an irregular form, or of the wrong type.
    fn unusual_value(&mut self, value: Value<'m>, wanted: &Type) {
        match (wanted.underlying(), value) {
            (Type::Real, Value::Integer(integer)) => {
                self.warning(VALUE_FORM, "takes reals, which have a decimal point");
                self.range(integer as f64, wanted);
            }
            (Type::Integer, Value::Real(real)) if real.fract() == 0.0 => {
                self.warning(VALUE_FORM, "takes integers, which have no decimal point");
                self.range(real, wanted);
            }
            (Type::Select(_), Value::Typed(typed)) => match NamedType::named(typed.name()) {
                Some(named) if selects(wanted, named) => {
                    self.value(typed.value(), &Type::Named(named));
                }
                _ => self.wrong_type(&shown(value), wanted),
            },
            (Type::Select(_), _) if wanted.choices().iter().any(|one| suits(value, one)) => {
                self.warning(
                    VALUE_FORM,
                    "is a select, so its value needs its type's name",
                );
            }
            (_, Value::Typed(typed)) if suits(typed.value(), wanted) => {
                self.warning(
                    VALUE_FORM,
                    "is no select, so its value takes no type's name",
                );
                self.value(typed.value(), wanted);
            }
            _ => self.wrong_type(&shown(value), wanted),
        }
    }

    fn reference(&mut self, used: Entity<'m>, wanted: &Type) {
        let narrowed = self.parameter.narrowed_to;
        let missed = narrowed.filter(|&kind| used.is_classified() && !used.is(kind));
        let fits = missed.is_none() && self.parameter.attribute.accepts(used);
        if !fits && !used.instance().is_broken() {
            let found = format!("{used}, {}", with_article(&used.type_name()));
            self.wrong_type(&found, missed.map(Type::Entity).as_ref().unwrap_or(wanted));
        }
    }

    fn aggregate(&mut self, list: List<'m>, wanted: &Aggregate) {
        let (count, min) = (list.len(), wanted.min);
        if count < min || wanted.max.is_some_and(|max| count > max) {
            let bounds = wanted
                .max
                .map_or(format!("{min} or more"), |max| format!("{min} to {max}"));
            let message = format!("must have {bounds} members, but has {count}");
            self.error(AGGREGATE_SIZE, &message).measured(count as f64);
        }
        for member in list {
            self.value(member, &wanted.member);
        }
        if let Some(index) = wanted.unique.then(|| repeated(list)).flatten() {
            let twice = self.entity.model().entity(index);
            self.error(DUPLICATE_MEMBER, &format!("holds {twice} more than once"));
        }
    }

    fn range(&mut self, number: f64, mut wanted: &Type) {
        while let Type::Named(named) = wanted {
            if let Some(bound) = named.lower_bound
                && (number < bound.value || (number == bound.value && !bound.inclusive))
            {
                let above = if bound.inclusive {
                    "at least"
                } else {
                    "more than"
                };
                let message = format!("must be {above} {}, but is {number}", bound.value);
                let is_habit = is_lemon_by_its_sign(self.entity, self.parameter.attribute);
                let violation = self.error(VALUE_RANGE, &message);
                violation.measured(number);
                if is_habit {
                    violation.excuse();
                }
                return;
            }
            wanted = &named.base;
        }
    }

    fn wrong_type(&mut self, found: &str, wanted: &Type) {
        let wanted = match wanted.underlying() {
            Type::Enumeration(names) => format!("one of {}", names.join(", ").to_uppercase()),
            _ => with_article(&wanted.to_string()),
        };
        self.error(ATTRIBUTE_TYPE, &format!("takes {wanted}, but has {found}"));
    }

    fn error(&mut self, rule: Rule, predicate: &str) -> &mut Violation {
        let message = format!("{} {predicate}", self.parameter.attribute);
        self.findings.error(rule, self.entity, message)
    }

    fn warning(&mut self, rule: Rule, predicate: &str) {
        let message = format!("{} {predicate}", self.parameter.attribute);
        self.findings.warning(rule, self.entity, message);
    }
}

fn is_among(name: &str, names: &[&str]) -> bool {
    names.iter().any(|one| one.eq_ignore_ascii_case(name))
}

/// Whether a select has this type as a member, or a type that it specialises.
fn selects(select: &Type, named: &'static NamedType) -> bool {
    let is_named = |one: &&Type| matches!(one, Type::Named(one) if one.name == named.name);
    select.choices().iter().any(is_named)
        || matches!(named.base, Type::Named(base) if selects(select, base))
}

/// Whether a bare value can only be meant as one of this simple type.
fn suits(value: Value<'_>, wanted: &Type) -> bool {
    match (wanted.underlying(), value) {
        (Type::Real | Type::Number, Value::Real(_) | Value::Integer(_)) => true,
        (Type::Integer, Value::Integer(_)) | (Type::String, Value::String(_)) => true,
        (Type::Enumeration(names), Value::Enumeration(name)) => is_among(name, names),
        _ => false,
    }
}

fn shown(value: Value<'_>) -> String {
    match value {
        Value::Enumeration(name) => format!(".{name}."),
        Value::Typed(typed) => with_article(&typed.name().to_ascii_lowercase()),
        other => other.describe().to_owned(),
    }
}

/// The index of an instance that a list holds twice.
fn repeated(list: List<'_>) -> Option<usize> {
    if list.len() < 2 {
        return None;
    }
    let used = list.iter().filter_map(Value::as_instance);
    let mut indices: smallvec::SmallVec<[usize; 8]> = used.map(|used| used.index()).collect();
    indices.sort_unstable();
    let twice = indices.windows(2).find(|pair| pair[0] == pair[1]);
    twice.map(|pair| pair[0])
}
