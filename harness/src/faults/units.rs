//! Faults in reading units and numbers.

use step_ats_entities::Kind;
use step_ats_entities::draft::{Instance, Value};
use step_ats_entities::kinds::*;

use super::{Model, SeededFault};

pub(super) const FAULTS: &[SeededFault] = &[
    SeededFault::new(
        "ignores-units",
        "every length were in millimetres",
        |model| {
            model.each(LENGTH_UNIT, |unit, _| {
                *unit = si_unit(LENGTH_UNIT, Value::enumeration("milli"), "metre")
            });
        },
    ),
    SeededFault::new(
        "ignores-si-prefix",
        "the prefix of an SI unit were ignored",
        |model| model.set(SI_UNIT::PREFIX, Value::Unset),
    ),
    SeededFault::new(
        "every-unit-is-inch",
        "every converted length unit were an inch",
        |model| {
            model.each(LENGTH_MEASURE_WITH_UNIT, |factor, _| {
                factor.set(
                    MEASURE_WITH_UNIT::VALUE_COMPONENT,
                    Value::typed("length_measure", Value::Real(25.4)),
                );
            });
        },
    ),
    SeededFault::new(
        "one-unit-for-all",
        "a mapped part had the units of its assembly",
        one_unit_for_all,
    ),
    SeededFault::new("degrees-as-radians", "degrees were radians", |model| {
        model.each(PLANE_ANGLE_UNIT, |unit, _| {
            *unit = si_unit(PLANE_ANGLE_UNIT, Value::Unset, "radian")
        });
    }),
    SeededFault::new(
        "single-precision",
        "coordinates were rounded to single precision",
        |model| {
            round_coordinates(model, |value| f64::from(value as f32));
        },
    ),
    SeededFault::new(
        "coarse-welding",
        "points were snapped to a grid of 0.01",
        |model| {
            round_coordinates(model, |value| (value * 100.0).round() / 100.0);
        },
    ),
];

fn si_unit(quantity: Kind, prefix: Value, name: &str) -> Instance {
    let mut unit = Instance::new(&[quantity, SI_UNIT]);
    unit.set(NAMED_UNIT::DIMENSIONS, Value::Unset);
    unit.with(SI_UNIT::PREFIX, prefix)
        .with(SI_UNIT::NAME, Value::enumeration(name))
}

fn one_unit_for_all(model: &mut Model) {
    model.each(SHAPE_REPRESENTATION, |assembly, model| {
        let context = model
            .at(assembly, REPRESENTATION::CONTEXT_OF_ITEMS)
            .cloned();
        let part_context = |item: &Value| {
            let map = model.at(model.0.follow(item)?, MAPPED_ITEM::MAPPING_SOURCE)?;
            let part = model.at(map, REPRESENTATION_MAP::MAPPED_REPRESENTATION)?;
            Some(
                part.get(REPRESENTATION::CONTEXT_OF_ITEMS)?
                    .as_reference()?
                    .to_owned(),
            )
        };
        let items = super::rewrite::members(assembly, REPRESENTATION::ITEMS);
        let parts: Vec<String> = items.iter().filter_map(part_context).collect();
        for (name, context) in parts.iter().zip(context.iter().cycle()) {
            model.0.insert(name, context.clone());
        }
    });
}

fn round_coordinates(model: &mut Model, round: fn(f64) -> f64) {
    model.change(CARTESIAN_POINT::COORDINATES, |values| {
        Some(Value::reals(values.as_reals()?.into_iter().map(round)))
    });
}
