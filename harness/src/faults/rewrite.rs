//! The small changes that seeded faults are made of.

use step_ats_entities::draft::{Draft, Instance, Value};
use step_ats_entities::kinds::*;
use step_ats_entities::{Attribute, Kind};
use step_ats_part21::write::File;

/// A model whose instances are named by their ids in the file.
#[derive(Clone, PartialEq)]
pub(super) struct Model(pub Draft);

impl Model {
    /// The file. Each instance keeps its id, and new ones come after all others.
    pub(super) fn file(&self) -> String {
        let own = || self.0.iter().map(|(name, _)| name.parse::<u64>().ok());
        let mut last = own().flatten().max().unwrap_or(0);
        let mut fresh = || {
            last = last.wrapping_add(1);
            last
        };
        let ids: Vec<u64> = own().map(|id| id.unwrap_or_else(&mut fresh)).collect();
        let data = format!("DATA;\n{}", self.0.lines(&ids, false).join("\n"));
        File::new("", "AUTOMOTIVE_DESIGN")
            .to_string()
            .replacen("DATA;", &data, 1)
    }

    /// Changes each instance of `kind`. The change sees the model as the changes before it left it.
    pub(super) fn each(&mut self, kind: Kind, mut change: impl FnMut(&mut Instance, &mut Self)) {
        for name in self.0.names_of(kind) {
            if let Some(mut instance) = self.0.get(&name).cloned() {
                change(&mut instance, self);
                self.0.insert(&name, instance);
            }
        }
    }

    /// Adds an instance, and returns a reference to it.
    pub(super) fn add(&mut self, instance: Instance) -> Value {
        let name = format!("added{}", self.0.iter().len());
        self.0.insert(&name, instance)
    }

    pub(super) fn add_point(&mut self, coordinates: impl IntoIterator<Item = f64>) -> Value {
        self.add(
            named(CARTESIAN_POINT).with(CARTESIAN_POINT::COORDINATES, Value::reals(coordinates)),
        )
    }

    pub(super) fn add_direction(&mut self, ratios: impl IntoIterator<Item = f64>) -> Value {
        self.add(named(DIRECTION).with(DIRECTION::DIRECTION_RATIOS, Value::reals(ratios)))
    }

    /// The instance that an attribute refers to.
    pub(super) fn at(&self, instance: &Instance, attribute: Attribute) -> Option<&Instance> {
        self.0.follow(instance.get(attribute)?)
    }

    /// The numbers of a point or a direction.
    pub(super) fn numbers(&self, value: Option<&Value>) -> Option<Vec<f64>> {
        let instance = self.0.follow(value?)?;
        let coordinates = instance.get(CARTESIAN_POINT::COORDINATES);
        coordinates
            .or(instance.get(DIRECTION::DIRECTION_RATIOS))?
            .as_reals()
    }

    /// Gives an attribute one value everywhere.
    pub(super) fn set(&mut self, attribute: Attribute, value: impl Into<Value>) {
        let value = value.into();
        self.change(attribute, |_| Some(value.clone()));
    }

    /// Changes an attribute wherever it has a value and `change` gives another.
    pub(super) fn change(
        &mut self,
        attribute: Attribute,
        change: impl Fn(&Value) -> Option<Value>,
    ) {
        for (_, instance) in self.0.iter_mut() {
            if let Some(value) = instance.get(attribute).and_then(&change) {
                instance.set(attribute, value);
            }
        }
    }

    /// Changes a number everywhere. It keeps the name of its type.
    pub(super) fn change_real(&mut self, attribute: Attribute, change: impl Fn(f64) -> f64) {
        self.change(attribute, |value| {
            let real = Value::Real(change(value.as_real()?));
            Some(match value {
                Value::Typed(name, _) => Value::typed(name, real),
                _ => real,
            })
        });
    }

    pub(super) fn swap(&mut self, one: Attribute, other: Attribute) {
        self.each(one.owner(), |instance, _| swap(instance, one, other));
    }

    /// Keeps only the first member of an aggregate.
    pub(super) fn keep_first(&mut self, attribute: Attribute) {
        self.change(attribute, |value| {
            Some(Value::List(value.as_list()?.get(..1)?.to_vec()))
        });
    }

    /// Drops the members of an aggregate that are instances of `kind`.
    pub(super) fn drop_members(&mut self, attribute: Attribute, kind: Kind) {
        self.keep_members(attribute, |member, _| !member.is(kind));
    }

    pub(super) fn keep_members(
        &mut self,
        attribute: Attribute,
        keep: impl Fn(&Instance, &Self) -> bool,
    ) {
        self.each(attribute.owner(), |instance, model| {
            if let Some(members) = instance.get(attribute).and_then(Value::as_list) {
                let kept = members.iter().filter(|member| {
                    model
                        .0
                        .follow(member)
                        .is_none_or(|member| keep(member, model))
                });
                instance.set(attribute, Value::List(kept.cloned().collect()));
            }
        });
    }

    /// Takes each instance that has the attribute for the one that the attribute refers to.
    pub(super) fn bypass(&mut self, attribute: Attribute) {
        self.each(attribute.owner(), |instance, model| {
            if let Some(inner) = model.at(instance, attribute) {
                *instance = inner.clone();
            }
        });
    }

    /// Takes each instance of `kind` for a plain one of its supertype.
    pub(super) fn demote(&mut self, kind: Kind, supertype: Kind) {
        self.each(kind, |instance, _| {
            let others = instance.kinds().iter().copied().filter(|own| !own.is(kind));
            instance.set_kinds(&others.chain([supertype]).collect::<Vec<_>>());
        });
    }

    /// Puts a harmless instance in the place of each of `kind`, which nothing may refer to.
    pub(super) fn forget(&mut self, kind: Kind) {
        self.each(kind, |instance, _| *instance = harmless());
    }
}

/// An instance that means nothing, to stand where one is forgotten.
pub(super) fn harmless() -> Instance {
    Instance::new(&[COLOUR])
}

/// A representation item with an empty name.
pub(super) fn named(kind: Kind) -> Instance {
    Instance::new(&[kind]).with(REPRESENTATION_ITEM::NAME, Value::text(""))
}

pub(super) fn swap(instance: &mut Instance, one: Attribute, other: Attribute) {
    if let (Some(first), Some(second)) = (instance.get(one).cloned(), instance.get(other).cloned())
    {
        instance.set(one, second);
        instance.set(other, first);
    }
}

/// Unsets the attributes that the instance has.
pub(super) fn clear(instance: &mut Instance, attributes: &[Attribute]) {
    for &attribute in attributes {
        if instance.get(attribute).is_some() {
            instance.set(attribute, Value::Unset);
        }
    }
}

pub(super) fn members(instance: &Instance, attribute: Attribute) -> Vec<Value> {
    let members = instance.get(attribute).and_then(Value::as_list);
    members.unwrap_or_default().to_vec()
}
