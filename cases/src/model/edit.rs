//! `edit`: small changes to instances that are already defined.

use step_ats_entities::Kind;
use step_ats_entities::draft::{Instance, Value};

use super::ModelBuilder;
use super::instance::{attribute, kind};
use crate::error::{Error, Place};
use crate::node::{Node, Scope};
use crate::source::Entries;

impl ModelBuilder<'_> {
    pub(super) fn edit(
        &mut self,
        edits: &Entries,
        scope: &Scope,
        file: &Place,
    ) -> Result<(), Error> {
        // An edit that moves a point must not move the planes with it.
        self.place_facets()?;
        for (name, changes) in edits {
            let place = file.at("edit").at(name);
            let name = format!("{}{name}", scope.prefix);
            let instance = self.draft.get(&name).cloned();
            let mut instance = instance.ok_or_else(|| self.undefined(&name, &place))?;
            for (key, node) in scope.bind(changes, &place)?.entries(&place)? {
                let at = place.at(key);
                match key.as_str() {
                    "as" => instance.set_kinds(&kinds(node, &at)?),
                    "add" => self.change_members(&name, &mut instance, node, &at, add)?,
                    "remove" => self.change_members(&name, &mut instance, node, &at, remove)?,
                    _ => {
                        let attribute = attribute(instance.kinds(), key, &place)?;
                        let value =
                            self.attribute_value(&name, instance.kinds(), attribute, node, &at)?;
                        instance.set(attribute, value);
                    }
                }
            }
            self.draft.insert(&name, instance);
        }
        Ok(())
    }

    /// Applies `change` to the aggregates that `node` names, with each member that it lists.
    fn change_members(
        &mut self,
        name: &str,
        instance: &mut Instance,
        node: &Node,
        place: &Place,
        change: fn(&mut Vec<Value>, Value) -> bool,
    ) -> Result<(), Error> {
        for (key, node) in node.entries(place)? {
            let attribute = attribute(instance.kinds(), key, place)?;
            let place = place.at(key);
            let Some(Value::List(mut members)) = instance.get(attribute).cloned() else {
                return Err(place.error("this attribute holds no list"));
            };
            // Members written in place need names that no earlier member has.
            let owner = format!("{name}.added{}", members.len());
            let Value::List(given) =
                self.attribute_value(&owner, instance.kinds(), attribute, node, &place)?
            else {
                return Err(node.mismatch("a list", &place));
            };
            for (index, member) in given.into_iter().enumerate() {
                if !change(&mut members, member) {
                    return Err(place.index(index).error("the list has no such member"));
                }
            }
            instance.set(attribute, Value::List(members));
        }
        Ok(())
    }
}

fn add(members: &mut Vec<Value>, member: Value) -> bool {
    members.push(member);
    true
}

fn remove(members: &mut Vec<Value>, member: Value) -> bool {
    let index = members.iter().position(|other| *other == member);
    index.map(|index| members.remove(index)).is_some()
}

/// An entity, or a list of them for a complex instance.
fn kinds(node: &Node, place: &Place) -> Result<Vec<Kind>, Error> {
    let names: Vec<String> = match node {
        Node::List(names) if !names.is_empty() => node.parse(place)?,
        _ => vec![node.parse(place)?],
    };
    names.iter().map(|name| kind(name, place)).collect()
}
