//! `geometric_context`: a context with its units and uncertainty, in one line.

use serde::Deserialize;
use step_ats_entities::draft::{Instance, Value};
use step_ats_entities::kinds::*;
use step_ats_entities::{Kind, Type};

use super::ModelBuilder;
use crate::error::{Error, Place, unknown};
use crate::node::Node;

#[derive(Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Units {
    dimension: i64,
    length: String,
    angle: String,
    /// In the length unit.
    uncertainty: f64,
}

impl Units {
    pub(super) fn of_dimension(dimension: i64) -> Self {
        Self {
            dimension,
            length: "millimetre".to_owned(),
            angle: "radian".to_owned(),
            uncertainty: 1e-6,
        }
    }
}

impl Default for Units {
    fn default() -> Self {
        Self::of_dimension(3)
    }
}

/// The kinds that make up the units of one quantity.
struct Quantity {
    unit: Kind,
    with_unit: Kind,
    measure: &'static str,
    si_name: &'static str,
    /// The prefix of the SI unit that converted units are given in.
    prefix: Option<&'static str>,
    converted: &'static [(&'static str, f64)],
}

const LENGTH: Quantity = Quantity {
    unit: LENGTH_UNIT,
    with_unit: LENGTH_MEASURE_WITH_UNIT,
    measure: "length_measure",
    si_name: "metre",
    prefix: Some("milli"),
    converted: &[("inch", 25.4), ("foot", 304.8)],
};

const ANGLE: Quantity = Quantity {
    unit: PLANE_ANGLE_UNIT,
    with_unit: PLANE_ANGLE_MEASURE_WITH_UNIT,
    measure: "plane_angle_measure",
    si_name: "radian",
    prefix: None,
    converted: &[("degree", std::f64::consts::PI / 180.0)],
};

impl ModelBuilder<'_> {
    pub(super) fn define_context(
        &mut self,
        name: &str,
        node: &Node,
        place: &Place,
    ) -> Result<(), Error> {
        let units: Option<Units> = node.parse(place)?;
        self.insert_context(name, &units.unwrap_or_default(), place)
    }

    pub(super) fn insert_context(
        &mut self,
        name: &str,
        units: &Units,
        place: &Place,
    ) -> Result<(), Error> {
        let length = self.unit(
            &format!("{name}.length"),
            &LENGTH,
            &units.length,
            &place.at("length"),
        )?;
        let angle = self.unit(
            &format!("{name}.angle"),
            &ANGLE,
            &units.angle,
            &place.at("angle"),
        )?;
        let steradian = si_unit(SOLID_ANGLE_UNIT, None, "steradian");
        let steradian = self.insert(&format!("{name}.solid_angle"), steradian, place);
        let uncertainty = measure(
            UNCERTAINTY_MEASURE_WITH_UNIT,
            &LENGTH,
            units.uncertainty,
            length.clone(),
        )
        .with(
            UNCERTAINTY_MEASURE_WITH_UNIT::NAME,
            Value::text("distance_accuracy_value"),
        )
        .with(UNCERTAINTY_MEASURE_WITH_UNIT::DESCRIPTION, Value::text(""));
        let uncertainty = self.insert(&format!("{name}.uncertainty"), uncertainty, place);
        let kinds = [
            GEOMETRIC_REPRESENTATION_CONTEXT,
            GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT,
            GLOBAL_UNIT_ASSIGNED_CONTEXT,
        ];
        let context = Instance::new(&kinds)
            .with(
                GEOMETRIC_REPRESENTATION_CONTEXT::COORDINATE_SPACE_DIMENSION,
                Value::Integer(units.dimension),
            )
            .with(
                GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT::UNCERTAINTY,
                Value::List(vec![uncertainty]),
            )
            .with(
                GLOBAL_UNIT_ASSIGNED_CONTEXT::UNITS,
                Value::List(vec![length, angle, steradian]),
            );
        self.insert(name, context, place);
        Ok(())
    }

    /// An SI unit with any prefix, or one of the quantity's converted units.
    fn unit(
        &mut self,
        name: &str,
        quantity: &Quantity,
        word: &str,
        place: &Place,
    ) -> Result<Value, Error> {
        if let Some(&(_, factor)) = quantity.converted.iter().find(|(known, _)| *known == word) {
            return Ok(self.converted_unit(name, quantity, word, factor, place));
        }
        let prefixes = match SI_UNIT::PREFIX.value_type().underlying() {
            Type::Enumeration(prefixes) => prefixes.as_slice(),
            _ => &[],
        };
        let prefix = match word.strip_suffix(quantity.si_name) {
            Some("") => None,
            Some(prefix) if prefixes.contains(&prefix) => Some(prefix),
            _ => {
                let usual = format!("{}{}", quantity.prefix.unwrap_or(""), quantity.si_name);
                let known = quantity
                    .converted
                    .iter()
                    .map(|unit| unit.0)
                    .chain([usual.as_str()]);
                return Err(place.error(unknown("unit", word, known)));
            }
        };
        Ok(self.insert(
            name,
            si_unit(quantity.unit, prefix, quantity.si_name),
            place,
        ))
    }

    fn converted_unit(
        &mut self,
        name: &str,
        quantity: &Quantity,
        word: &str,
        factor: f64,
        place: &Place,
    ) -> Value {
        let base = si_unit(quantity.unit, quantity.prefix, quantity.si_name);
        let base = self.insert(&format!("{name}.base"), base, place);
        let factor = measure(quantity.with_unit, quantity, factor, base);
        let factor = self.insert(&format!("{name}.conversion_factor"), factor, place);
        let mut exponents = Instance::new(&[DIMENSIONAL_EXPONENTS]);
        for &attribute in DIMENSIONAL_EXPONENTS.attributes() {
            let is_length =
                attribute == DIMENSIONAL_EXPONENTS::LENGTH_EXPONENT && quantity.unit == LENGTH_UNIT;
            exponents.set(attribute, Value::Real(f64::from(is_length)));
        }
        let exponents = self.insert(&format!("{name}.dimensions"), exponents, place);
        let unit = Instance::new(&[CONVERSION_BASED_UNIT, quantity.unit])
            .with(NAMED_UNIT::DIMENSIONS, exponents)
            .with(
                CONVERSION_BASED_UNIT::NAME,
                Value::text(word.to_ascii_uppercase()),
            )
            .with(CONVERSION_BASED_UNIT::CONVERSION_FACTOR, factor);
        self.insert(name, unit, place)
    }
}

fn si_unit(quantity: Kind, prefix: Option<&str>, name: &str) -> Instance {
    Instance::new(&[quantity, SI_UNIT])
        .with(
            SI_UNIT::PREFIX,
            prefix.map_or(Value::Unset, Value::enumeration),
        )
        .with(SI_UNIT::NAME, Value::enumeration(name))
}

fn measure(kind: Kind, quantity: &Quantity, value: f64, unit: Value) -> Instance {
    Instance::new(&[kind])
        .with(
            MEASURE_WITH_UNIT::VALUE_COMPONENT,
            Value::typed(quantity.measure, Value::Real(value)),
        )
        .with(MEASURE_WITH_UNIT::UNIT_COMPONENT, unit)
}
