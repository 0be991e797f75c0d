//! Reads one instance: its entities and their attributes.

use step_ats_entities::draft::{Instance, Value};
use step_ats_entities::kinds::{CARTESIAN_POINT, DIRECTION};
use step_ats_entities::{Attribute, Kind};

use super::ModelBuilder;
use crate::error::{Error, Place, unknown};
use crate::node::Node;

impl ModelBuilder<'_> {
    /// Defines an instance, in the place of any that has its name.
    pub(super) fn define(&mut self, name: &str, node: &Node, place: &Place) -> Result<(), Error> {
        let entries = match node {
            Node::List(_) => return self.define_numbers(name, CARTESIAN_POINT, node, place),
            Node::Map(entries) if !entries.is_empty() => entries,
            other => return Err(other.mismatch("an entity with its attributes", place)),
        };
        if let [(key, inner)] = entries.as_slice() {
            let place = place.at(key);
            match key.as_str() {
                "facet" => return self.define_facet(name, inner, &place),
                "geometric_context" => return self.define_context(name, inner, &place),
                "raw" => {
                    let text = self.raw(inner, &place)?;
                    self.insert(name, Instance::raw(text), &place);
                    return Ok(());
                }
                _ => {}
            }
        }
        let kinds = entries.iter().map(|(key, _)| kind(key, place));
        let kinds: Vec<Kind> = kinds.collect::<Result<_, _>>()?;
        let mut instance = Instance::new(&kinds);
        for (&kind, (key, attributes)) in kinds.iter().zip(entries) {
            let place = place.at(key);
            for (key, node) in attributes.entries(&place)? {
                let attribute = attribute(&[kind], key, &place)?;
                let value = self.attribute_value(name, &kinds, attribute, node, &place.at(key))?;
                instance.set(attribute, value);
            }
        }
        self.insert(name, instance, place);
        Ok(())
    }

    /// Defines a cartesian_point or a direction from a bare list of numbers.
    pub(super) fn define_numbers(
        &mut self,
        name: &str,
        kind: Kind,
        node: &Node,
        place: &Place,
    ) -> Result<(), Error> {
        let numbers: Vec<f64> = node.parse(place)?;
        self.insert(name, numbers_instance(kind, numbers), place);
        Ok(())
    }

    pub(super) fn insert(&mut self, name: &str, instance: Instance, place: &Place) -> Value {
        self.defined.insert(name.to_owned(), place.clone());
        self.draft.insert(name, instance)
    }
}

pub(super) fn numbers_instance(kind: Kind, numbers: impl IntoIterator<Item = f64>) -> Instance {
    let attribute = match kind {
        DIRECTION => DIRECTION::DIRECTION_RATIOS,
        _ => CARTESIAN_POINT::COORDINATES,
    };
    Instance::new(&[kind]).with(attribute, Value::reals(numbers))
}

pub(super) fn kind(name: &str, place: &Place) -> Result<Kind, Error> {
    let known = Kind::all()
        .map(Kind::name)
        .chain(["facet", "geometric_context", "raw"]);
    Kind::named(name).ok_or_else(|| place.error(unknown("entity", name, known)))
}

/// The first attribute of `kinds` with this name. `entity.attribute` picks one of several.
pub(super) fn attribute(kinds: &[Kind], name: &str, place: &Place) -> Result<Attribute, Error> {
    let all = || kinds.iter().flat_map(|kind| kind.attributes()).copied();
    let found = all().find(|attribute| match name.split_once('.') {
        Some((owner, name)) => attribute.owner().name() == owner && attribute.name() == name,
        None => attribute.name() == name,
    });
    found.ok_or_else(|| place.error(unknown("attribute", name, all().map(Attribute::name))))
}
