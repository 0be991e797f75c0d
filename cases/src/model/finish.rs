//! Completes a model: its root, its default values, and the check that nothing is missing.

use step_ats_entities::draft::{Draft, Instance, Value};
use step_ats_entities::kinds::*;
use step_ats_entities::parts::Part;
use step_ats_entities::{Attribute, Kind, Type};

use super::ModelBuilder;
use super::units::Units;
use crate::error::{Error, Place, unknown};

/// The contexts of representations that name none. A case may define them itself.
const DEFAULT_CONTEXTS: [(&str, i64); 2] = [("context", 3), ("context2d", 2)];

/// The instances that a case's file holds, apart from the product data that its schema needs.
#[derive(Clone, Debug)]
pub(crate) struct Model {
    pub draft: Draft,
    /// The name of the only product's shape representation. `None` if the case has its own products.
    pub root: Option<String>,
}

impl Model {
    /// The tested parts that define the root, or with no root any shape representation.
    pub(crate) fn parts(&self) -> impl Iterator<Item = Part> {
        let counts = |name: &str| self.root.as_ref().is_none_or(|root| root == name);
        let shapes = self.draft.iter();
        let shapes = shapes.filter(|(name, shape)| shape.is(SHAPE_REPRESENTATION) && counts(name));
        let shapes: Vec<&Instance> = shapes.map(|(_, shape)| shape).collect();
        let is_held = move |root: &Kind| shapes.iter().any(|shape| shape.is(*root));
        Part::tested().filter(move |part| part.facts().roots.iter().any(&is_held))
    }
}

impl ModelBuilder<'_> {
    /// The root that the case names, else that of its base, else the last shape representation.
    pub(super) fn choose_root(
        &mut self,
        named: Option<&String>,
        file: &Place,
    ) -> Result<(), Error> {
        if !self.products.is_empty() {
            self.root = None;
            if named.is_some() {
                let cause = "a case with `products` has no root; give each product its `shape`";
                return Err(file.at("root").error(cause));
            }
        } else if let Some(name) = named {
            self.draft
                .get(name)
                .ok_or_else(|| self.undefined(name, &file.at("root")))?;
            self.root = Some(name.clone());
        } else if self.root.is_none() {
            let last = self.draft.names_of(SHAPE_REPRESENTATION).pop();
            let cause = "the model has no shape representation";
            self.root = Some(last.ok_or_else(|| file.at("model").error(cause))?);
        }
        Ok(())
    }

    /// Those of `names` that would not be written.
    pub(super) fn unreached<'n>(
        &self,
        names: impl IntoIterator<Item = &'n String>,
    ) -> Vec<&'n String> {
        let contexts = DEFAULT_CONTEXTS.map(|(name, _)| name);
        let reached = self.draft.reached_from(self.starts().chain(contexts));
        let names = names.into_iter();
        names
            .filter(|name| !reached.contains(name.as_str()))
            .collect()
    }

    fn starts(&self) -> impl Iterator<Item = &str> {
        self.root.iter().chain(&self.keep).map(String::as_str)
    }

    pub(super) fn undefined(&self, name: &str, place: &Place) -> Error {
        place.error(unknown(
            "instance",
            name,
            self.draft.iter().map(|(name, _)| name),
        ))
    }

    /// Fails at the first mention of an instance that is not defined.
    pub(super) fn check_names(&self) -> Result<(), Error> {
        let is_default = |name: &str| DEFAULT_CONTEXTS.iter().any(|context| context.0 == name);
        let is_defined = |name: &str| self.draft.get(name).is_some() || is_default(name);
        let stray = self.named.iter().find(|(name, _)| !is_defined(name));
        stray.map_or(Ok(()), |(name, place)| Err(self.undefined(name, place)))
    }

    pub(super) fn finish(mut self, file: &Place) -> Result<Model, Error> {
        for (name, dimension) in DEFAULT_CONTEXTS {
            if self.draft.get(name).is_none() {
                self.insert_context(name, &Units::of_dimension(dimension), file)?;
            }
        }
        self.check_names()?;
        self.place_facets()?;
        if let Some(place) = self.first_unplaced() {
            return Err(place.error("a corner is no cartesian_point in 3D, so give a `placement`"));
        }
        for (name, instance) in self.draft.iter_mut() {
            for attribute in instance.missing() {
                let place = self.defined.get(name).unwrap_or(file);
                let cause = || {
                    place.error(format!(
                        "`{name}` needs the attribute `{}`",
                        attribute.name()
                    ))
                };
                instance.set(
                    attribute,
                    default_value(instance, attribute).ok_or_else(cause)?,
                );
            }
        }
        let starts: Vec<String> = self.starts().map(str::to_owned).collect();
        self.draft.keep_reached_from(&starts);
        Ok(Model {
            draft: self.draft,
            root: self.root,
        })
    }
}

fn default_value(instance: &Instance, attribute: Attribute) -> Option<Value> {
    if attribute == REPRESENTATION::CONTEXT_OF_ITEMS {
        let flat = instance.is(GEOMETRICALLY_BOUNDED_2D_WIREFRAME_REPRESENTATION)
            || instance.is(PRESENTATION_REPRESENTATION);
        return Some(Value::reference(DEFAULT_CONTEXTS[usize::from(flat)].0));
    }
    (*attribute.value_type().underlying() == Type::String).then(|| Value::text(""))
}
