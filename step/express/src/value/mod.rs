//! The values that rules compute with.

mod aggregate;
mod class;
mod identity;

use std::rc::Rc;

pub(crate) use aggregate::{Aggregate, Shape};
pub(crate) use class::{Access, Class, Classes};

use crate::schema::{Symbol, TypeId};
use crate::syntax::operators::{Logical, SimpleType};

/// An instance's position in its file.
pub(crate) type InstanceIndex = usize;

#[derive(Clone, Default)]
pub(crate) struct Value {
    pub data: Data,
    pub tag: Tag,
}

#[derive(Clone, Default)]
pub(crate) enum Data {
    #[default]
    Indeterminate,
    Logical(Logical),
    Integer(i64),
    Real(f64),
    String(Symbol),
    /// A binary, as a string of `0` and `1`.
    Bits(Symbol),
    Item(Symbol),
    Instance(InstanceIndex),
    /// An entity value that a rule has constructed.
    Built(Rc<Object>),
    Aggregate(Rc<Aggregate>),
    /// Stands for nearly all members of a population at once: see [`crate::eval`].
    Unrelated(usize),
}

/// The defined type of a value.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(crate) enum Tag {
    #[default]
    None,
    /// That of the attribute or variable that holds it.
    Declared(TypeId),
    /// The one that the file chose from a select.
    Selected(TypeId),
    /// Marks a `?` that stands for what could not be read. Not even its type or existence is known.
    Unread,
}

/// The content of an instance or of a constructed entity value.
#[derive(Clone)]
pub(crate) struct Object {
    pub class: Rc<Class>,
    /// One for each of the class's stored attributes.
    pub values: Box<[Value]>,
    pub bulk: Bulk,
}

/// Upper bounds on a value's size. Limiting them keeps comparing and dropping it safe.
#[derive(Clone, Copy, Default)]
pub(crate) struct Bulk {
    pub nesting: u32,
    pub values: u32,
}

impl Bulk {
    pub fn include(&mut self, member: &Value) {
        let Self { nesting, values } = member.bulk();
        self.nesting = self.nesting.max(nesting + 1);
        self.values = self.values.saturating_add(values).saturating_add(1);
    }
}

impl Object {
    /// An object with `filler` for every attribute.
    pub fn blank(class: Rc<Class>, filler: Value) -> Self {
        let values = vec![filler; class.stored.len()].into();
        Self {
            class,
            values,
            bulk: Bulk::default(),
        }
    }

    pub fn set(&mut self, position: usize, value: Value) {
        self.bulk.include(&value);
        self.values[position] = value;
    }
}

impl Tag {
    pub fn ty(self) -> Option<TypeId> {
        match self {
            Self::None | Self::Unread => None,
            Self::Declared(ty) | Self::Selected(ty) => Some(ty),
        }
    }
}

impl Value {
    pub const UNREAD: Self = Self {
        data: Data::Indeterminate,
        tag: Tag::Unread,
    };

    pub fn is_indeterminate(&self) -> bool {
        matches!(self.data, Data::Indeterminate)
    }

    pub fn as_real(&self) -> Option<f64> {
        match self.data {
            Data::Integer(integer) => Some(integer as f64),
            Data::Real(real) => Some(real),
            _ => None,
        }
    }

    /// A real counts if it is whole, since `/` makes reals of integers.
    pub fn as_integer(&self) -> Option<i64> {
        match self.data {
            Data::Integer(integer) => Some(integer),
            Data::Real(real) if real.fract() == 0.0 => Some(real as i64),
            _ => None,
        }
    }

    pub fn as_instance(&self) -> Option<InstanceIndex> {
        match self.data {
            Data::Instance(instance) => Some(instance),
            _ => None,
        }
    }

    pub fn as_aggregate(&self) -> Option<&Aggregate> {
        match &self.data {
            Data::Aggregate(aggregate) => Some(aggregate),
            _ => None,
        }
    }

    pub fn is_of(&self, simple: SimpleType) -> bool {
        matches!(
            (&self.data, simple),
            (Data::Integer(_), SimpleType::Integer)
                | (
                    Data::Integer(_) | Data::Real(_),
                    SimpleType::Real | SimpleType::Number
                )
                | (
                    Data::Logical(Logical::True | Logical::False),
                    SimpleType::Boolean
                )
                | (Data::Logical(_), SimpleType::Logical)
                | (Data::String(_), SimpleType::String)
                | (Data::Bits(_), SimpleType::Binary)
        )
    }

    pub fn bulk(&self) -> Bulk {
        match &self.data {
            Data::Aggregate(aggregate) => aggregate.bulk(),
            Data::Built(object) => object.bulk,
            _ => Bulk::default(),
        }
    }

    /// What kind of value this is, for a message.
    pub fn kind(&self) -> &'static str {
        match self.data {
            Data::Indeterminate => "an indeterminate value",
            Data::Logical(_) => "a logical",
            Data::Integer(_) => "an integer",
            Data::Real(_) => "a real",
            Data::String(_) => "a string",
            Data::Bits(_) => "a binary",
            Data::Item(_) => "an enumeration item",
            Data::Instance(_) | Data::Built(_) | Data::Unrelated(_) => "an entity",
            Data::Aggregate(_) => "an aggregate",
        }
    }
}

impl From<Data> for Value {
    fn from(data: Data) -> Self {
        Self {
            data,
            tag: Tag::None,
        }
    }
}

impl From<Logical> for Value {
    fn from(truth: Logical) -> Self {
        Data::Logical(truth).into()
    }
}

impl From<i64> for Value {
    fn from(integer: i64) -> Self {
        Data::Integer(integer).into()
    }
}

impl From<Aggregate> for Value {
    fn from(aggregate: Aggregate) -> Self {
        Data::Aggregate(Rc::new(aggregate)).into()
    }
}

impl From<Object> for Value {
    fn from(object: Object) -> Self {
        Data::Built(Rc::new(object)).into()
    }
}
