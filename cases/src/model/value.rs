//! Reads the value of an attribute, as its type directs.

use step_ats_entities::draft::{Value, placeholders};
use step_ats_entities::kinds::{CARTESIAN_POINT, DIRECTION};
use step_ats_entities::{Attribute, Kind, NamedType, Type};

use super::ModelBuilder;
use super::instance::numbers_instance;
use crate::error::{Error, Place, unknown};
use crate::node::{Node, Word};

impl ModelBuilder<'_> {
    /// The value of an attribute of `owner`. An instance written in place is named `owner.attribute`.
    pub(super) fn attribute_value(
        &mut self,
        owner: &str,
        kinds: &[Kind],
        attribute: Attribute,
        node: &Node,
        place: &Place,
    ) -> Result<Value, Error> {
        let narrowed = kinds.iter().find_map(|kind| kind.narrows(attribute));
        let expected = narrowed.unwrap_or(attribute.value_type());
        self.value(
            &format!("{owner}.{}", attribute.name()),
            expected,
            node,
            place,
        )
    }

    /// `name` is given to an instance that is written in place.
    pub(super) fn value(
        &mut self,
        name: &str,
        expected: &Type,
        node: &Node,
        place: &Place,
    ) -> Result<Value, Error> {
        if let Node::Map(entries) = node
            && let [(key, text)] = entries.as_slice()
            && key == "raw"
        {
            return Ok(Value::Raw(self.raw(text, &place.at(key))?));
        }
        Ok(match (expected.underlying(), node) {
            (_, Node::Null) => Value::Unset,
            (Type::Real | Type::Number, Node::Number(_)) => Value::Real(node.parse(place)?),
            (Type::Integer, Node::Number(_)) => Value::Integer(node.parse(place)?),
            (Type::String, Node::Word(word)) => Value::Text(word.text.clone()),
            (Type::Boolean | Type::Logical, Node::Bool(flag)) => Value::from(*flag),
            (Type::Logical, Node::Word(word)) if word.text == "unknown" => Value::enumeration("u"),
            (Type::Enumeration(names), Node::Word(Word { text, .. })) => {
                if !names.iter().any(|name| name.eq_ignore_ascii_case(text)) {
                    return Err(place.error(unknown("value", text, names.iter().copied())));
                }
                Value::enumeration(text)
            }
            (Type::Aggregate(aggregate), Node::List(items)) => {
                let values = items.iter().enumerate().map(|(index, item)| {
                    self.value(
                        &format!("{name}.{index}"),
                        &aggregate.member,
                        item,
                        &place.index(index),
                    )
                });
                Value::List(values.collect::<Result<_, _>>()?)
            }
            (Type::Entity(_) | Type::Foreign(_) | Type::Select(_), _) => {
                self.choice(name, expected, node, place)?
            }
            _ => return Err(node.mismatch(describe(expected), place)),
        })
    }

    /// A name, an instance written in place, or `{type: value}`.
    fn choice(
        &mut self,
        name: &str,
        expected: &Type,
        node: &Node,
        place: &Place,
    ) -> Result<Value, Error> {
        match node {
            Node::Word(word) => Ok(match unit_direction(&word.text) {
                Some(ratios) => self.insert(name, numbers_instance(DIRECTION, ratios), place),
                None => self.mention(word.instance(), place),
            }),
            Node::List(_) => {
                let is_direction = expected.choices().contains(&&Type::Entity(DIRECTION));
                let kind = if is_direction {
                    DIRECTION
                } else {
                    CARTESIAN_POINT
                };
                self.define_numbers(name, kind, node, place)?;
                Ok(Value::reference(name))
            }
            Node::Map(entries) => {
                if let [(key, inner)] = entries.as_slice()
                    && let Some(named) = NamedType::named(key)
                {
                    let value = self.value(name, &named.base, inner, &place.at(key))?;
                    return Ok(Value::typed(named.name, value));
                }
                self.define(name, node, place)?;
                Ok(Value::reference(name))
            }
            _ => Err(node.mismatch(describe(expected), place)),
        }
    }

    /// Part 21 text, in which `{name}` stands for an instance.
    pub(super) fn raw(&mut self, node: &Node, place: &Place) -> Result<String, Error> {
        let Node::Word(word) = node else {
            return Err(node.mismatch("Part 21 text in quotes", place));
        };
        Ok(placeholders::replace(&word.text, |name| {
            let name = format!("{}{name}", word.prefix);
            self.mention(name.clone(), place);
            format!("{{{name}}}")
        }))
    }

    fn mention(&mut self, name: String, place: &Place) -> Value {
        self.named.push((name.clone(), place.clone()));
        Value::Reference(name)
    }
}

fn unit_direction(word: &str) -> Option<[f64; 3]> {
    let (sign, axis) = match word.as_bytes() {
        [b'+', axis @ b'X'..=b'Z'] => (1.0, axis),
        [b'-', axis @ b'X'..=b'Z'] => (-1.0, axis),
        _ => return None,
    };
    let mut ratios = [0.0; 3];
    ratios[usize::from(axis - b'X')] = sign;
    Some(ratios)
}

fn describe(expected: &Type) -> String {
    match expected.underlying() {
        Type::Real | Type::Number => "a number (a formula starts with `=`)".to_owned(),
        Type::Integer => "a whole number".to_owned(),
        Type::String => "a string (put it in quotes)".to_owned(),
        Type::Boolean => "true or false".to_owned(),
        Type::Logical => "true, false or unknown".to_owned(),
        Type::Select(_) => format!("a name, an instance or {{type: value}} for {expected}"),
        Type::Entity(_) | Type::Foreign(_) => format!("a name or an instance of {expected}"),
        other => other.to_string(),
    }
}
