//! A YAML value with its `$names` and `=formulas` worked out.

use std::rc::Rc;

use indexmap::IndexMap;
use serde::de::DeserializeOwned;
use serde_json::{Number, Value};

use crate::arithmetic;
use crate::error::{Error, Place, unknown};
use crate::source::Entries;

/// The most values that one named value may hold, since each can double the one before it.
const MAX_SIZE: usize = 100_000;

#[derive(Clone, Debug)]
pub(crate) enum Node {
    Null,
    Bool(bool),
    Number(Number),
    Word(Word),
    List(Vec<Node>),
    Map(Vec<(String, Node)>),
}

/// A string. It remembers where it was written, since it may name an instance there.
#[derive(Clone, Debug)]
pub(crate) struct Word {
    pub text: String,
    pub prefix: Rc<str>,
}

impl Word {
    /// The full name of the instance that the word names.
    pub(crate) fn instance(&self) -> String {
        format!("{}{}", self.prefix, self.text)
    }
}

/// The names that hold in one case, or in one use of a context.
#[derive(Clone, Debug, Default)]
pub(crate) struct Scope {
    /// What goes before the name of each instance: empty, or a name and a dot.
    pub prefix: Rc<str>,
    pub values: IndexMap<String, Node>,
}

impl Scope {
    /// Adds named values. Each may use the ones before it.
    pub(crate) fn define(&mut self, values: &Entries, place: &Place) -> Result<(), Error> {
        for (name, value) in values {
            let place = place.at(name);
            let node = self.bind(value, &place)?;
            self.set(name, node, &place)?;
        }
        Ok(())
    }

    pub(crate) fn set(&mut self, name: &str, node: Node, place: &Place) -> Result<(), Error> {
        if node.size() > MAX_SIZE {
            return Err(place.error(format!("this holds more than {MAX_SIZE} values")));
        }
        self.values.insert(name.to_owned(), node);
        Ok(())
    }

    pub(crate) fn bind(&self, value: &Value, place: &Place) -> Result<Node, Error> {
        Ok(match value {
            Value::Null => Node::Null,
            Value::Bool(flag) => Node::Bool(*flag),
            Value::Number(number) => Node::Number(number.clone()),
            Value::String(text) => self.bind_text(text).map_err(|cause| place.error(cause))?,
            Value::Array(items) => {
                let bind = |(index, item)| self.bind(item, &place.index(index));
                Node::List(
                    items
                        .iter()
                        .enumerate()
                        .map(bind)
                        .collect::<Result<_, _>>()?,
                )
            }
            Value::Object(entries) => {
                let bind =
                    |(key, item): (&String, _)| Ok((key.clone(), self.bind(item, &place.at(key))?));
                Node::Map(entries.iter().map(bind).collect::<Result<_, Error>>()?)
            }
        })
    }

    fn bind_text(&self, text: &str) -> Result<Node, String> {
        let word = |text: &str| {
            let (text, prefix) = (text.to_owned(), self.prefix.clone());
            Ok(Node::Word(Word { text, prefix }))
        };
        match text.as_bytes() {
            b"$" => Ok(Node::Null),
            [b'$', b'$', ..] | [b'=', b'=', ..] => word(&text[1..]),
            [b'$', ..] => self.substitute(&text[1..]),
            [b'=', ..] => {
                let value = arithmetic::evaluate(&text[1..], &|name| {
                    let number = self.value(name)?.number();
                    number.ok_or_else(|| format!("`{name}` is no number"))
                })?;
                Ok(Node::real(value))
            }
            _ => word(text),
        }
    }

    /// `name`, or `name.rest` where the value names an instance or a use of a context.
    fn substitute(&self, path: &str) -> Result<Node, String> {
        let Some((name, rest)) = path.split_once('.') else {
            return self.value(path).cloned();
        };
        match self.value(name)? {
            Node::Word(word) => Ok(Node::Word(Word {
                text: format!("{}.{rest}", word.text),
                prefix: word.prefix.clone(),
            })),
            _ => Err(format!(
                "`${name}` is no name, so `.{rest}` cannot follow it"
            )),
        }
    }

    fn value(&self, name: &str) -> Result<&Node, String> {
        let known = self.values.keys().map(String::as_str);
        (self.values.get(name)).ok_or_else(|| unknown("value", name, known))
    }
}

impl Node {
    /// A value in which no string is a `$name` or a formula.
    pub(crate) fn literal(value: &Value) -> Self {
        match value {
            Value::Null => Self::Null,
            Value::Bool(flag) => Self::Bool(*flag),
            Value::Number(number) => Self::Number(number.clone()),
            Value::String(text) => Self::Word(Word {
                text: text.clone(),
                prefix: Rc::default(),
            }),
            Value::Array(items) => Self::List(items.iter().map(Self::literal).collect()),
            Value::Object(entries) => {
                let entry = |(key, item): (&String, _)| (key.clone(), Self::literal(item));
                Self::Map(entries.iter().map(entry).collect())
            }
        }
    }

    /// A whole number is kept whole, so that a formula can give a count.
    fn real(value: f64) -> Self {
        let whole = value as i32;
        let number = (f64::from(whole) == value).then(|| whole.into());
        number
            .or(Number::from_f64(value))
            .map_or(Self::Null, Self::Number)
    }

    pub(crate) fn number(&self) -> Option<f64> {
        match self {
            Self::Number(number) => number.as_f64(),
            _ => None,
        }
    }

    pub(crate) fn entries(&self, place: &Place) -> Result<&[(String, Node)], Error> {
        match self {
            Self::Map(entries) => Ok(entries),
            Self::Null => Ok(&[]),
            other => Err(other.mismatch("keys and values", place)),
        }
    }

    /// The value of each of `keys`. Any other key is an error, and null counts as absent.
    pub(crate) fn fields<const N: usize>(
        &self,
        keys: [&str; N],
        place: &Place,
    ) -> Result<[Option<&Node>; N], Error> {
        let mut fields = [None; N];
        for (key, node) in self.entries(place)? {
            let index = keys.iter().position(|known| known == key);
            let index = index.ok_or_else(|| place.error(unknown("key", key, keys)))?;
            fields[index] = Some(node).filter(|node| !matches!(node, Self::Null));
        }
        Ok(fields)
    }

    pub(crate) fn mismatch(&self, expected: impl std::fmt::Display, place: &Place) -> Error {
        let found = match self {
            Self::Null => "nothing".to_owned(),
            Self::List(_) => "a list".to_owned(),
            Self::Map(_) => "keys and values".to_owned(),
            scalar => format!("`{}`", scalar.to_json().to_string().trim_matches('"')),
        };
        place.error(format!("expected {expected}, found {found}"))
    }

    pub(crate) fn parse<T: DeserializeOwned>(&self, place: &Place) -> Result<T, Error> {
        serde_path_to_error::deserialize(self.to_json())
            .map_err(|error| place.at(error.path()).error(error.inner()))
    }

    fn to_json(&self) -> Value {
        match self {
            Self::Null => Value::Null,
            Self::Bool(flag) => Value::Bool(*flag),
            Self::Number(number) => Value::Number(number.clone()),
            Self::Word(word) => Value::String(word.text.clone()),
            Self::List(items) => items.iter().map(Self::to_json).collect(),
            Self::Map(entries) => {
                let entries = entries
                    .iter()
                    .map(|(key, node)| (key.clone(), node.to_json()));
                Value::Object(entries.collect())
            }
        }
    }

    fn size(&self) -> usize {
        1 + match self {
            Self::List(items) => items.iter().map(Self::size).sum(),
            Self::Map(entries) => entries.iter().map(|(_, node)| node.size()).sum(),
            _ => 0,
        }
    }
}
