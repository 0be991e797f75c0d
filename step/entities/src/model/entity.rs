//! A view of one instance.

use std::borrow::Cow;
use std::fmt;
use std::hash::{Hash, Hasher};

use step_ats_part21::{Instance, List, Record, Value};

use super::layout::{Knowledge, Layout};
use super::{Datum, Model};
use crate::{Attribute, Kind, KindSet};

/// An instance, simple or complex. It displays as its id: `#7`.
///
/// Reading an attribute gives `None` if the instance does not have it, or if its value is omitted
/// or not of the type asked for.
#[derive(Clone, Copy)]
pub struct Entity<'m> {
    model: &'m Model<'m>,
    index: u32,
    layout: u32,
}

/// What the instance is.
impl<'m> Entity<'m> {
    #[inline]
    pub(super) fn new(model: &'m Model<'m>, index: usize) -> Self {
        Self {
            model,
            layout: model.layout_of[index],
            index: index as u32,
        }
    }

    /// The number after its `#`.
    pub fn id(self) -> u64 {
        self.instance().id()
    }

    /// Its position in the document, counted from 0.
    #[inline]
    pub fn index(self) -> usize {
        self.index as usize
    }

    /// The model that holds it.
    #[inline]
    pub fn model(self) -> &'m Model<'m> {
        self.model
    }

    /// The instance as it is written.
    #[inline]
    pub fn instance(self) -> Instance<'m> {
        self.model.document.instance(self.index())
    }

    /// A small number that it shares with all instances that are written with the same keywords.
    #[inline]
    pub fn form(self) -> usize {
        self.layout as usize
    }

    /// Its records, each with its entity if the table has that.
    pub fn records(self) -> impl Iterator<Item = (Option<Kind>, Record<'m>)> {
        let kinds = self.layout().records.iter().copied();
        kinds.zip(self.instance().records())
    }

    /// The table's entities that it is known to be of, supertypes included.
    #[inline]
    pub fn kinds(self) -> &'m KindSet {
        &self.layout().kinds
    }

    /// Whether it is known to be of this entity or of a subtype.
    #[inline]
    pub fn is(self, kind: Kind) -> bool {
        self.kinds().contains(kind)
    }

    /// Whether it [`is`](Self::is) any of these.
    #[inline]
    pub fn is_any(self, kinds: &[Kind]) -> bool {
        kinds.iter().any(|&kind| self.is(kind))
    }

    /// Whether all its supertypes are known, so that a `false` from [`is`](Self::is) is certain.
    #[inline]
    pub fn is_classified(self) -> bool {
        self.layout().knowledge >= Knowledge::Classified
    }

    /// Whether the table has all its entities, with their attributes.
    #[inline]
    pub fn is_described(self) -> bool {
        self.layout().knowledge == Knowledge::Described
    }

    /// Whether it [`is_described`](Self::is_described) and is no product data. Only then do all
    /// protocols agree with the table, so that it can be held to it.
    #[inline]
    #[doc(hidden)]
    pub fn is_shape_data(self) -> bool {
        self.is_described() && !self.layout().is_product_data
    }

    /// Its entity's long name in lower case; for a complex instance, its leaves joined by ` + `.
    pub fn type_name(self) -> String {
        const MOST: usize = 16;
        let kinds = || self.records().take(MOST).filter_map(|(kind, _)| kind);
        let is_leaf = |kind: Kind| !kinds().any(|other| other != kind && other.is(kind));
        let names = self.records().take(MOST).filter_map(|record| match record {
            (Some(kind), _) => is_leaf(kind).then(|| kind.name().to_owned()),
            (None, record) => Some(record.name().to_ascii_lowercase()),
        });
        names.collect::<Vec<_>>().join(" + ")
    }

    #[inline]
    fn layout(self) -> &'m Layout {
        &self.model.layouts[self.form()]
    }
}

/// Its attributes.
impl<'m> Entity<'m> {
    /// An attribute as it is written, `$` and `*` included.
    #[inline(always)]
    pub fn get(self, attribute: Attribute) -> Option<Datum<'m>> {
        let mut slots = self.layout().slots.iter();
        let slot = slots.find(|slot| slot.owner == attribute.owner)?;
        let record = self.instance().records().nth(slot.record as usize)?;
        let parameters = record.parameters();
        if parameters.len() != usize::from(slot.record_length) {
            return None;
        }
        let value = parameters.get(usize::from(slot.start + attribute.position))?;
        Some(Datum::new(self.model, attribute, value))
    }

    /// Whether the attribute is `$`.
    #[inline(always)]
    pub fn is_omitted(self, attribute: Attribute) -> bool {
        (self.get(attribute)).is_some_and(|datum| matches!(datum.value(), Value::Unset))
    }

    /// See [`Datum::entity`].
    #[inline(always)]
    pub fn entity(self, attribute: Attribute) -> Option<Entity<'m>> {
        self.get(attribute)?.entity()
    }

    /// See [`Datum::real`].
    #[inline]
    pub fn real(self, attribute: Attribute) -> Option<f64> {
        self.get(attribute)?.real()
    }

    /// See [`Datum::integer`].
    pub fn integer(self, attribute: Attribute) -> Option<i64> {
        self.get(attribute)?.integer()
    }

    /// A boolean, or a logical that is not unknown.
    #[inline(always)]
    pub fn boolean(self, attribute: Attribute) -> Option<bool> {
        self.get(attribute)?.value().as_bool()
    }

    /// See [`Datum::enumeration`].
    pub fn enumeration(self, attribute: Attribute) -> Option<&'static str> {
        self.get(attribute)?.enumeration()
    }

    /// See [`Datum::string`].
    pub fn string(self, attribute: Attribute) -> Option<Cow<'m, str>> {
        self.get(attribute)?.string()
    }

    /// The members of an aggregate; none if the attribute is no aggregate.
    #[inline(always)]
    pub fn members(self, attribute: Attribute) -> impl Iterator<Item = Datum<'m>> + use<'m> {
        let list = self.get(attribute).and_then(|all| all.value().as_list());
        let values = list.into_iter().flatten();
        values.map(move |value| Datum::new(self.model, attribute, value))
    }

    /// The instances in an aggregate, without those for which [`Datum::entity`] gives `None`.
    #[inline]
    pub fn entities(self, attribute: Attribute) -> impl Iterator<Item = Entity<'m>> + use<'m> {
        self.members(attribute).filter_map(Datum::entity)
    }

    /// Whether the attribute is an aggregate of which [`entities`](Self::entities) leaves none out.
    pub fn is_readable(self, attribute: Attribute) -> bool {
        let list = self.get(attribute).and_then(|all| all.value().as_list());
        list.is_some_and(|list| list.len() == self.entities(attribute).count())
    }
}

/// Its links to other instances.
impl<'m> Entity<'m> {
    /// Visits each reference in it, whatever its entity.
    #[inline]
    pub fn for_each_reference(self, mut visit: impl FnMut(Entity<'m>)) {
        fn walk(values: List<'_>, visit: &mut impl FnMut(usize)) {
            for mut value in values {
                while let Value::Typed(typed) = value {
                    value = typed.value();
                }
                match value {
                    Value::Reference(instance) => visit(instance.index()),
                    Value::List(members) => walk(members, visit),
                    _ => {}
                }
            }
        }
        let mut visit = |index| visit(self.model.entity(index));
        for record in self.instance().records() {
            walk(record.parameters(), &mut visit);
        }
    }

    /// The instances that refer to it. The first call builds an index of the whole model.
    pub fn users(self) -> impl Iterator<Item = Entity<'m>> + use<'m> {
        let users = self.model.users().of(self.index()).iter();
        users.map(move |&user| self.model.entity(user as usize))
    }

    /// The instances that refer to it in this attribute: EXPRESS's `USEDIN`.
    pub fn used_in(self, attribute: Attribute) -> impl Iterator<Item = Entity<'m>> + use<'m> {
        self.users().filter(move |user| {
            let mut values = user
                .get(attribute)
                .into_iter()
                .chain(user.members(attribute));
            values.any(|datum| datum.referenced() == Some(self))
        })
    }
}

impl PartialEq for Entity<'_> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index && std::ptr::eq(self.model, other.model)
    }
}

impl Eq for Entity<'_> {}

impl Hash for Entity<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.index.hash(state);
    }
}

impl fmt::Display for Entity<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{}", self.id())
    }
}

impl fmt::Debug for Entity<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self} ({})", self.type_name())
    }
}
