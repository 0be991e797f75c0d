//! `products`: a product with its version, its definition and its shape, in one line.

use serde_json::json;
use step_ats_entities::draft::{Instance, Value, placeholders};
use step_ats_entities::kinds::*;

use super::ModelBuilder;
use crate::error::{Error, Place};
use crate::exchange::{DEFINITION_CONTEXT, PRODUCT_CONTEXT_NAME};
use crate::node::Node;

/// A product as its entry gives it, before any edit.
pub(super) struct ProductEntry {
    pub label: Label,
    /// The name of its shape representation, if it has one.
    pub shape: Option<String>,
}

/// What a product or a usage is called in the file.
pub(super) struct Label {
    pub name: String,
    pub id: String,
}

impl Label {
    /// Systems differ in which attribute they show, so the id is the name unless it is given.
    pub(super) fn read(
        key: &str,
        [name, id]: [Option<&Node>; 2],
        place: &Place,
    ) -> Result<Self, Error> {
        let name = name.map_or(Ok(key.to_owned()), |name| name.parse(&place.at("name")))?;
        let id = id.map_or(Ok(name.clone()), |id| id.parse(&place.at("id")))?;
        Ok(Self { name, id })
    }
}

impl ModelBuilder<'_> {
    /// `{name, id, shape, units}`.
    pub(super) fn define_product(
        &mut self,
        key: &str,
        node: &Node,
        place: &Place,
    ) -> Result<(), Error> {
        self.check_new_key(key, place)?;
        let [name, id, shape, units] = node.fields(["name", "id", "shape", "units"], place)?;
        let label = Label::read(key, [name, id], place)?;
        let shape = self.shape_of_product(key, shape, units, place)?;

        let contexts = Value::List(vec![Value::reference(PRODUCT_CONTEXT_NAME)]);
        let product = Instance::new(&[PRODUCT])
            .with(PRODUCT::ID, Value::text(&label.id))
            .with(PRODUCT::NAME, Value::text(&label.name))
            .with(PRODUCT::DESCRIPTION, Value::text(""))
            .with(PRODUCT::FRAME_OF_REFERENCE, contexts);
        let product = self.insert(&format!("{key}.product"), product, place);
        let formation = Instance::new(&[PRODUCT_DEFINITION_FORMATION])
            .with(PRODUCT_DEFINITION_FORMATION::ID, Value::text("1"))
            .with(PRODUCT_DEFINITION_FORMATION::DESCRIPTION, Value::text(""))
            .with(PRODUCT_DEFINITION_FORMATION::OF_PRODUCT, product);
        let formation = self.insert(&format!("{key}.formation"), formation, place);
        let context = Value::reference(DEFINITION_CONTEXT);
        let definition = Instance::new(&[PRODUCT_DEFINITION])
            .with(PRODUCT_DEFINITION::ID, Value::text("design"))
            .with(PRODUCT_DEFINITION::DESCRIPTION, Value::text(""))
            .with(PRODUCT_DEFINITION::FORMATION, formation)
            .with(PRODUCT_DEFINITION::FRAME_OF_REFERENCE, context);
        self.insert_kept(key, definition, place);
        if let Some(shape) = &shape {
            self.give_shape(key, Value::reference(shape), place);
        }
        (self.products).insert(key.to_owned(), ProductEntry { label, shape });
        Ok(())
    }

    /// The representation that is named, else `KEY.shape`, which is made if the case has none.
    fn shape_of_product(
        &mut self,
        key: &str,
        shape: Option<&Node>,
        units: Option<&Node>,
        place: &Place,
    ) -> Result<Option<String>, Error> {
        let own = format!("{key}.shape");
        let given = match shape {
            Some(Node::Bool(false)) => None,
            Some(Node::Word(word)) => Some(word.instance()),
            Some(other) => return Err(other.mismatch("a name or false", &place.at("shape"))),
            None if self.draft.get(&own).is_some() => Some(own),
            None => {
                self.define_empty_shape(key, units.unwrap_or(&Node::Null), place)?;
                return Ok(Some(own));
            }
        };
        if units.is_some() {
            let cause = "these are only for a product that gets an empty shape of its own";
            return Err(place.at("units").error(cause));
        }
        let Some(name) = given else { return Ok(None) };
        match self.draft.get(&name) {
            Some(shape) if shape.is(REPRESENTATION) => Ok(Some(name)),
            Some(_) => Err(place
                .at("shape")
                .error(format!("`{name}` is no representation"))),
            None => Err(self.undefined(&name, &place.at("shape"))),
        }
    }

    fn define_empty_shape(&mut self, key: &str, units: &Node, place: &Place) -> Result<(), Error> {
        let (shape, context) = (format!("{key}.shape"), format!("{key}.context"));
        self.define_context(&context, units, &place.at("units"))?;
        let empty = Instance::new(&[SHAPE_REPRESENTATION])
            .with(REPRESENTATION::CONTEXT_OF_ITEMS, Value::Reference(context));
        self.insert(&shape, empty, place);
        self.origin(key, &shape, place).map(drop)
    }

    /// `KEY.origin`, among the items of the product's shape. It is the identity unless the case has it.
    pub(super) fn origin(&mut self, key: &str, shape: &str, place: &Place) -> Result<Value, Error> {
        let name = format!("{key}.origin");
        if self.draft.get(&name).is_none() {
            let identity = json!({"location": [0, 0, 0], "axis": "+Z", "ref_direction": "+X"});
            self.given_placement(&name, &Node::literal(&identity), place)?;
        }
        self.add_item(shape, Value::reference(&name));
        Ok(Value::Reference(name))
    }

    /// Puts an item into a representation, unless it is there.
    pub(super) fn add_item(&mut self, shape: &str, item: Value) {
        if let Some(shape) = self.draft.get_mut(shape) {
            let items = shape.get(REPRESENTATION::ITEMS).and_then(Value::as_list);
            let mut items = items.unwrap_or_default().to_vec();
            if !items.contains(&item) {
                items.push(item);
                shape.set(REPRESENTATION::ITEMS, Value::List(items));
            }
        }
    }

    /// The product_definition_shape of a product or a usage.
    pub(super) fn definition_shape(&mut self, key: &str, place: &Place) -> Value {
        let shape = Instance::new(&[PRODUCT_DEFINITION_SHAPE])
            .with(PROPERTY_DEFINITION::DESCRIPTION, Value::text(""))
            .with(PROPERTY_DEFINITION::DEFINITION, Value::reference(key));
        self.insert(&format!("{key}.definition_shape"), shape, place)
    }

    /// Ties a representation to a product or a usage.
    pub(super) fn give_shape(&mut self, key: &str, shape: Value, place: &Place) {
        let definition = self.definition_shape(key, place);
        let link = Instance::new(&[SHAPE_DEFINITION_REPRESENTATION])
            .with(PROPERTY_DEFINITION_REPRESENTATION::DEFINITION, definition)
            .with(
                PROPERTY_DEFINITION_REPRESENTATION::USED_REPRESENTATION,
                shape,
            );
        self.insert_kept(&format!("{key}.representation"), link, place);
    }

    pub(super) fn insert_kept(&mut self, name: &str, instance: Instance, place: &Place) {
        self.insert(name, instance, place);
        self.keep.push(name.to_owned());
    }

    /// A second definition would leave the placements and links of the first behind.
    pub(super) fn check_new_key(&self, key: &str, place: &Place) -> Result<(), Error> {
        if self.draft.get(key).is_some() {
            Err(place.error(format!(
                "`{key}` is defined already; change it under `edit`"
            )))
        } else if !placeholders::replace(&format!("{{{key}}}"), |_| String::new()).is_empty() {
            Err(place.error(
                "a key is made of letters, digits, `-`, `_` and `.`; put other text under `name`",
            ))
        } else {
            Ok(())
        }
    }
}
