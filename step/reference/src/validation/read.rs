//! Reads the values that a file states, each in its own unit.

use std::rc::Rc;

use glam::DVec3;
use rustc_hash::FxHashMap;
use step_ats_entities::kinds::*;
use step_ats_entities::{Attribute, Entity};
use step_ats_observation::PropertyValue;

use super::property::Property;
use crate::bodies::point;
use crate::placement;
use crate::units::{self, LENGTH};

/// The most characters of a name that are kept.
const LONGEST_NAME: usize = 64;

/// One stated value.
pub(super) struct Statement<'m> {
    /// `None` for a name that is not known.
    pub property: Option<Property>,
    pub name: Rc<str>,
    pub item: Entity<'m>,
    pub value: Option<PropertyValue>,
    /// Millimetres in the length unit of its context.
    pub millimetres: Option<f64>,
}

/// Remembers what it has read, since any number of properties may share one instance.
#[derive(Default)]
pub(super) struct Reader<'m> {
    names: FxHashMap<Entity<'m>, Rc<str>>,
    contexts: FxHashMap<Entity<'m>, Option<f64>>,
    units: FxHashMap<(Entity<'m>, i32), Option<f64>>,
}

/// The sort of a validation property.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Topic {
    Geometry,
    Assembly,
}

impl<'m> Reader<'m> {
    /// `None` for any other property, such as one that validates annotations.
    pub fn topic(&mut self, property: Entity<'m>) -> Option<Topic> {
        match &*self.name(property, PROPERTY_DEFINITION::NAME) {
            "geometric validation property" | "tessellated validation property" => {
                Some(Topic::Geometry)
            }
            "assembly validation property" => Some(Topic::Assembly),
            _ => None,
        }
    }

    /// The corners of a box are one statement, and so are all sampling points.
    pub fn statements(&mut self, representation: Entity<'m>, topic: Topic) -> Vec<Statement<'m>> {
        let heading = self.name(representation, REPRESENTATION::NAME);
        let millimetres = self.length_unit(representation);
        let (mut statements, mut corners, mut sample) = (Vec::new(), Vec::new(), None);
        let statement = |property: Option<Property>, name, item, value| Statement {
            property,
            name: property.map_or(name, |known| known.name().into()),
            item,
            value,
            millimetres,
        };
        for item in crate::representation::items_of(representation) {
            let name = self.name(item, REPRESENTATION_ITEM::NAME);
            match Property::named(&name, &heading, topic == Topic::Assembly) {
                Some(Property::BoundingBox) => corners.push(item),
                Some(Property::SamplingPoints) => sample = sample.or(Some(item)),
                property => {
                    let value = self.value(item, property, millimetres);
                    statements.push(statement(property, name, item, value));
                }
            }
        }
        if let Some(&item) = corners.first() {
            let value = bounds(&corners, millimetres);
            statements.push(statement(
                Some(Property::BoundingBox),
                "".into(),
                item,
                value,
            ));
        }
        let samples = |item| statement(Some(Property::SamplingPoints), "".into(), item, None);
        statements.extend(sample.map(samples));
        statements
    }

    fn value(
        &mut self,
        item: Entity<'m>,
        property: Option<Property>,
        millimetres: Option<f64>,
    ) -> Option<PropertyValue> {
        if property.map_or(item.is(CARTESIAN_POINT), Property::is_centroid) {
            return Some(PropertyValue::Point(point(place(item, millimetres)?)));
        }
        let by_type = || match item.get(MEASURE_WITH_UNIT::VALUE_COMPONENT)?.value() {
            step_ats_part21::Value::Typed(typed) if typed.name() == "AREA_MEASURE" => Some(2),
            _ => None,
        };
        let Some(dimension) = property.map_or_else(by_type, Property::dimension) else {
            return count(item).map(PropertyValue::Count);
        };
        let unit = item.get(MEASURE_WITH_UNIT::UNIT_COMPONENT)?.referenced()?;
        let size = self.units.entry((unit, dimension));
        let size = (*size.or_insert_with(|| units::size_of_power(unit, dimension)))?;
        let value = item.real(MEASURE_WITH_UNIT::VALUE_COMPONENT)? * size;
        value.is_finite().then_some(match dimension {
            3 => PropertyValue::Volume(value),
            2 => PropertyValue::Area(value),
            _ => PropertyValue::Length(value),
        })
    }

    fn length_unit(&mut self, representation: Entity<'m>) -> Option<f64> {
        let context = representation.entity(REPRESENTATION::CONTEXT_OF_ITEMS)?;
        let size = || units::size_of_power(LENGTH.unit_in(context)?, 1);
        *self.contexts.entry(context).or_insert_with(size)
    }

    /// In lower case, and with spaces where old files have underscores.
    fn name(&mut self, entity: Entity<'m>, attribute: Attribute) -> Rc<str> {
        let read = || {
            let name = entity.string(attribute).or_else(|| {
                let first = entity
                    .instance()
                    .records()
                    .next()?
                    .parameters()
                    .into_iter()
                    .next();
                Some(first?.as_text()?.decode())
            });
            let name = name.unwrap_or_default();
            let name: String = name.trim().chars().take(LONGEST_NAME).collect();
            name.to_lowercase().replace('_', " ").into()
        };
        self.names.entry(entity).or_insert_with(read).clone()
    }
}

fn place(item: Entity<'_>, millimetres: Option<f64>) -> Option<DVec3> {
    Some(placement::point(item)? * millimetres?).filter(|place| place.is_finite())
}

/// The items are a set, so the corners come in any order.
fn bounds(corners: &[Entity<'_>], millimetres: Option<f64>) -> Option<PropertyValue> {
    let &[one, other] = corners else {
        return None;
    };
    let (one, other) = (place(one, millimetres)?, place(other, millimetres)?);
    let corners = [one.min(other), one.max(other)];
    Some(PropertyValue::Bounds(corners.map(point)))
}

/// The table lacks integer_representation_item, whose value is its second parameter.
fn count(item: Entity<'_>) -> Option<u64> {
    let number = item.real(VALUE_REPRESENTATION_ITEM::VALUE_COMPONENT);
    let number = number.or_else(|| item.real(MEASURE_WITH_UNIT::VALUE_COMPONENT));
    let number = number.or_else(|| {
        let record = item.instance().records().next()?;
        record.parameters().into_iter().nth(1)?.as_real()
    })?;
    (number as u64 as f64 == number).then_some(number as u64)
}
