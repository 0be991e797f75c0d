//! A view of one value.

use std::borrow::Cow;
use std::fmt;

use step_ats_part21::Value;

use super::{Entity, Model};
use crate::{Attribute, NamedType, Type};

/// The value of an attribute, or a member of it. Its readers see through a type's name.
#[derive(Clone, Copy)]
pub struct Datum<'m> {
    model: &'m Model<'m>,
    attribute: Attribute,
    value: Value<'m>,
}

impl<'m> Datum<'m> {
    #[inline]
    pub(super) fn new(model: &'m Model<'m>, attribute: Attribute, value: Value<'m>) -> Self {
        Self {
            model,
            attribute,
            value,
        }
    }

    /// The value as it is written.
    #[inline]
    pub fn value(self) -> Value<'m> {
        self.value
    }

    /// The instance that it refers to, unless that is missing, has a syntax error, or is certain
    /// not to be of the attribute's type.
    #[inline(always)]
    pub fn entity(self) -> Option<Entity<'m>> {
        let entity = self.model.entity(self.value.as_instance()?.index());
        self.attribute.accepts(entity).then_some(entity)
    }

    /// The instance that it refers to, of whatever entity, unless that is missing or has a syntax
    /// error.
    #[inline]
    pub fn referenced(self) -> Option<Entity<'m>> {
        let instance = self.value.as_instance().filter(|used| !used.is_broken())?;
        Some(self.model.entity(instance.index()))
    }

    /// The members of a list within a list; none if it is no list.
    #[doc(hidden)]
    pub fn members(self) -> impl Iterator<Item = Self> {
        let values = self.value.as_list().into_iter().flatten();
        values.map(move |value| Self { value, ..self })
    }

    /// A real, or an integer that stands for one.
    #[inline]
    pub fn real(self) -> Option<f64> {
        self.bare().as_real()
    }

    /// An integer, or a whole real that stands for one.
    pub fn integer(self) -> Option<i64> {
        match self.bare() {
            Value::Real(real) if real as i64 as f64 == real => Some(real as i64),
            other => other.as_integer(),
        }
    }

    /// A string, decoded.
    pub fn string(self) -> Option<Cow<'m, str>> {
        Some(self.bare().as_text()?.decode())
    }

    /// One of the attribute's enumeration values, in lower case.
    pub fn enumeration(self) -> Option<&'static str> {
        find_name(self.attribute.value_type(), self.bare().as_enumeration()?)
    }

    /// The type that is named around the value, as in `PARAMETER_VALUE(1.)`.
    pub fn named_type(self) -> Option<&'static NamedType> {
        match self.value {
            Value::Typed(typed) => NamedType::named(typed.name()),
            _ => None,
        }
    }

    #[inline]
    fn bare(self) -> Value<'m> {
        let mut value = self.value;
        while let Value::Typed(typed) = value {
            value = typed.value();
        }
        value
    }
}

fn find_name(within: &'static Type, written: &str) -> Option<&'static str> {
    match within.underlying() {
        Type::Enumeration(names) => {
            let mut names = names.iter().copied();
            names.find(|name| name.eq_ignore_ascii_case(written))
        }
        Type::Select(members) => members.iter().find_map(|one| find_name(one, written)),
        Type::Aggregate(aggregate) => find_name(&aggregate.member, written),
        _ => None,
    }
}

impl fmt::Debug for Datum<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}
