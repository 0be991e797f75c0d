//! Handles on the table's entities and attributes.

use std::fmt;

use super::{Declared, Entry, KindSet, TABLE, Type};
use crate::{Entity, kinds};

/// An entity of the table. The constants are in [`kinds`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Kind(pub(crate) u16);

impl Kind {
    /// Every entity of the table.
    pub fn all() -> impl ExactSizeIterator<Item = Kind> {
        (0..kinds::COUNT as u16).map(Kind)
    }

    /// The entity with this long or short name, in any case.
    pub fn named(name: &str) -> Option<Kind> {
        TABLE.by_name.get(&name.to_ascii_lowercase()).copied()
    }

    /// The name, in lower case.
    pub fn name(self) -> &'static str {
        &self.entry().name
    }

    /// The name in upper case, as a file gives it.
    pub fn keyword(self) -> &'static str {
        self.entry().row.name
    }

    /// ISO's short name, in upper case.
    pub fn short_name(self) -> Option<&'static str> {
        Some(self.entry().row.short_name).filter(|name| !name.is_empty())
    }

    /// The direct supertypes, in the order of their declaration.
    pub fn supertypes(self) -> &'static [Kind] {
        self.entry().row.supertypes
    }

    /// All supertypes and then the entity itself, in the order in which their attributes come.
    pub fn lineage(self) -> &'static [Kind] {
        &self.entry().lineage
    }

    /// The entity and all its supertypes.
    pub fn ancestry(self) -> &'static KindSet {
        &self.entry().ancestry
    }

    /// Whether this is `other` or a subtype of it.
    pub fn is(self, other: Kind) -> bool {
        self.ancestry().contains(other)
    }

    /// Whether an instance must also be of one of this entity's subtypes.
    pub fn is_abstract(self) -> bool {
        kinds::ABSTRACT.contains(&self)
    }

    /// Whether it describes products or documents, and not their shapes.
    #[doc(hidden)]
    pub fn is_product_data(self) -> bool {
        self.0 >= kinds::FIRST_OF_PRODUCTS
    }

    /// The entities that share a ONEOF with this one. Those of its supertypes are not included.
    pub fn excludes(self) -> &'static KindSet {
        &self.entry().excludes
    }

    /// All explicit attributes, inherited ones first: the parameters of a simple instance.
    pub fn attributes(self) -> &'static [Attribute] {
        &self.entry().attributes
    }

    /// The attributes that the entity itself declares: its parameters in a complex instance.
    pub fn own_attributes(self) -> &'static [Attribute] {
        let entry = self.entry();
        &entry.attributes[entry.attributes.len() - entry.declared.len()..]
    }

    /// Whether this entity or a supertype redeclares the attribute as derived, so that it is `*`.
    pub fn derives(self, attribute: Attribute) -> bool {
        let mut lineage = self.lineage().iter();
        lineage.any(|kind| kind.entry().row.derives.contains(&attribute))
    }

    /// The narrower type that this entity or a supertype gives to an inherited attribute.
    pub fn narrows(self, attribute: Attribute) -> Option<&'static Type> {
        let lineage = self.lineage().iter().rev();
        let mut narrowed = lineage.flat_map(|kind| &kind.entry().narrows);
        narrowed.find_map(|(narrowed, to)| (*narrowed == attribute).then_some(to))
    }

    #[inline]
    pub(crate) const fn index(self) -> usize {
        self.0 as usize
    }

    #[inline]
    fn entry(self) -> &'static Entry {
        &TABLE.entities[self.index()]
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl fmt::Debug for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.keyword())
    }
}

/// An explicit attribute of an entity. The constants are in [`kinds`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Attribute {
    pub(crate) owner: Kind,
    pub(crate) position: u8,
}

impl Attribute {
    /// The entity that declares it.
    pub fn owner(self) -> Kind {
        self.owner
    }

    /// The name, in lower case.
    pub fn name(self) -> &'static str {
        &self.declared().name
    }

    /// Whether it may be `$`.
    pub fn is_optional(self) -> bool {
        self.declared().optional
    }

    /// The type that its owner gives it.
    pub fn value_type(self) -> &'static Type {
        &self.declared().value_type
    }

    /// Whether it may refer to this instance, in some application protocol.
    ///
    /// An instance of an unknown entity may; one with a syntax error may not.
    #[inline]
    pub fn accepts(self, entity: Entity<'_>) -> bool {
        self.declared().targets.accept(entity)
    }

    #[inline]
    fn declared(self) -> &'static Declared {
        &self.owner.entry().declared[usize::from(self.position)]
    }
}

impl fmt::Display for Attribute {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}", self.owner, self.name())
    }
}

impl fmt::Debug for Attribute {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
