//! The dimension, units and uncertainty of a representation's context.

use step_ats_entities::kinds::*;
use step_ats_entities::{Entity, Kind};
use step_ats_part21::Value;

use crate::limits;

/// The uncertainty in millimetres of a context that states none.
const DEFAULT_UNCERTAINTY: f64 = 1e-6;

/// What a representation's numbers mean.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Context {
    /// The dimension, if the context is geometric.
    pub dimension: Option<i64>,
    /// Millimetres in one length unit; 1 where there is no usable unit.
    pub millimetres: f64,
    /// Radians in one plane angle unit; 1 where there is no usable unit.
    pub radians: f64,
    /// The distance within which two points are the same, in the context's own length unit.
    pub uncertainty: f64,
    states_uncertainty: bool,
}

impl Context {
    pub fn of(representation: Entity<'_>) -> Self {
        let context = representation.entity(REPRESENTATION::CONTEXT_OF_ITEMS);
        let size_of = |quantity: Quantity| quantity.size_of(quantity.unit_in(context?)?);
        let millimetres = size_of(LENGTH).unwrap_or(1.0);
        let uncertainty = context.and_then(|context| stated_uncertainty(context, millimetres));
        Self {
            dimension: context.and_then(|context| {
                context.integer(GEOMETRIC_REPRESENTATION_CONTEXT::COORDINATE_SPACE_DIMENSION)
            }),
            millimetres,
            radians: size_of(PLANE_ANGLE).unwrap_or(1.0),
            uncertainty: uncertainty.unwrap_or(DEFAULT_UNCERTAINTY / millimetres),
            states_uncertainty: uncertainty.is_some(),
        }
    }

    /// Numbers that are equal for two contexts if they give geometry the same meaning.
    pub fn key(&self) -> [u64; 4] {
        let dimension = self.dimension.unwrap_or(0) as f64;
        [dimension, self.millimetres, self.radians, self.uncertainty].map(f64::to_bits)
    }

    /// The end of a message about a distance. It is empty if the context states its uncertainty.
    pub fn assumption(&self) -> &'static str {
        match self.states_uncertainty {
            true => "",
            false => "; the context states no uncertainty, so 1e-6 mm is assumed",
        }
    }
}

/// Whether a representation has a length unit whose size is not known.
pub(crate) fn has_unusable_length(representation: Entity<'_>) -> bool {
    let context = representation.entity(REPRESENTATION::CONTEXT_OF_ITEMS);
    let unit = context.and_then(|context| LENGTH.unit_in(context));
    unit.is_some_and(|unit| LENGTH.size_of(unit).is_none())
        || context.is_some_and(|context| LENGTH.unrecognised_in(context).is_some())
}

/// The first uncertainty that is a length, in the context's unit.
fn stated_uncertainty(context: Entity<'_>, millimetres: f64) -> Option<f64> {
    let mut measures = context.entities(GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT::UNCERTAINTY);
    measures.find_map(|measure| {
        let value = measure.real(MEASURE_WITH_UNIT::VALUE_COMPONENT);
        let unit = measure.entity(MEASURE_WITH_UNIT::UNIT_COMPONENT);
        let (value, unit) = value.zip(unit).or_else(|| nameless_uncertainty(measure))?;
        usable(value * (LENGTH.size_of(unit)? / millimetres))
    })
}

/// The value and the unit of an uncertainty that has nothing else, as in AP203 files of 1994.
pub(crate) fn nameless_uncertainty(measure: Entity<'_>) -> Option<(f64, Entity<'_>)> {
    let mut records = measure.records();
    let (Some((Some(UNCERTAINTY_MEASURE_WITH_UNIT), record)), None) =
        (records.next(), records.next())
    else {
        return None;
    };
    let mut values = record.parameters().iter();
    match [values.next(), values.next(), values.next()] {
        [
            Some(Value::Typed(value)),
            Some(Value::Reference(unit)),
            None,
        ] => Some((
            value.value().as_real()?,
            measure.model().entity(unit.index()),
        )),
        _ => None,
    }
}

/// Something that is measured, and the SI unit that its units come down to.
#[derive(Clone, Copy)]
pub(crate) struct Quantity {
    pub kind: Kind,
    pub si_name: &'static str,
    /// The entity of a measure with such a unit.
    pub measure: Kind,
    /// Its exponent of length. Its other exponents are zero.
    pub length_exponent: f64,
    /// The SI unit is ten to this power of the unit that we work in.
    power: i32,
}

pub(crate) const LENGTH: Quantity = Quantity {
    kind: LENGTH_UNIT,
    si_name: "metre",
    measure: LENGTH_MEASURE_WITH_UNIT,
    length_exponent: 1.0,
    power: 3,
};

pub(crate) const PLANE_ANGLE: Quantity = Quantity {
    kind: PLANE_ANGLE_UNIT,
    si_name: "radian",
    measure: PLANE_ANGLE_MEASURE_WITH_UNIT,
    length_exponent: 0.0,
    power: 0,
};

impl Quantity {
    /// The context's unit for this quantity.
    pub fn unit_in(self, context: Entity<'_>) -> Option<Entity<'_>> {
        self.units_in(context).next()
    }

    /// All the context's units for this quantity. There should be one.
    pub fn units_in(self, context: Entity<'_>) -> impl Iterator<Item = Entity<'_>> {
        let units = context.entities(GLOBAL_UNIT_ASSIGNED_CONTEXT::UNITS);
        units.filter(move |&unit| unit.is(self.kind) || self.is_si_unit(unit))
    }

    /// In a context with no unit for this quantity, what may be meant to give one: a unit, or the
    /// context itself.
    pub fn unrecognised_in(self, context: Entity<'_>) -> Option<Entity<'_>> {
        if self.unit_in(context).is_some() {
            return None;
        }
        if !context.is(GLOBAL_UNIT_ASSIGNED_CONTEXT) {
            return (!context.is_classified()).then_some(context);
        }
        let mut units = context.entities(GLOBAL_UNIT_ASSIGNED_CONTEXT::UNITS);
        units.find(|&unit| {
            let exponents = unit.entity(NAMED_UNIT::DIMENSIONS);
            let length = exponents.and_then(|all| all.real(DIMENSIONAL_EXPONENTS::LENGTH_EXPONENT));
            !unit.is_classified()
                || self.size_of(unit).is_some()
                || (self.kind == LENGTH_UNIT && length == Some(1.0))
        })
    }

    /// A unit's size in millimetres or radians, through any chain of conversions.
    pub fn size_of(self, unit: Entity<'_>) -> Option<f64> {
        self.size_within(unit, limits::REFERENCE_DEPTH)
    }

    fn size_within(self, mut unit: Entity<'_>, conversions: usize) -> Option<f64> {
        let mut factor = 1.0;
        for _ in 0..conversions {
            if self.is_si_unit(unit) {
                let prefix = unit
                    .enumeration(SI_UNIT::PREFIX)
                    .map_or(Some(0), power_of)?;
                return usable(factor * 10f64.powi(prefix + self.power));
            }
            let conversion = unit.entity(CONVERSION_BASED_UNIT::CONVERSION_FACTOR)?;
            factor *= conversion.real(MEASURE_WITH_UNIT::VALUE_COMPONENT)?;
            unit = conversion.entity(MEASURE_WITH_UNIT::UNIT_COMPONENT)?;
        }
        None
    }

    fn is_si_unit(self, unit: Entity<'_>) -> bool {
        unit.enumeration(SI_UNIT::NAME) == Some(self.si_name)
    }
}

/// The size of a unit of length, area or volume, in that power of a millimetre.
///
/// A unit of length stands for its own square or cube, as some exporters mean it.
pub(crate) fn size_of_power(mut unit: Entity<'_>, power: i32) -> Option<f64> {
    /// The most conversions in a row, and the most elements of a derived unit.
    const MOST: usize = 8;
    if let Some(length) = LENGTH.size_within(unit, MOST) {
        return usable(length.powi(power));
    }
    let mut size = 1.0;
    for _ in 0..MOST {
        if let Some(conversion) = unit.entity(CONVERSION_BASED_UNIT::CONVERSION_FACTOR) {
            size *= conversion.real(MEASURE_WITH_UNIT::VALUE_COMPONENT)?;
            unit = (conversion.get(MEASURE_WITH_UNIT::UNIT_COMPONENT)?).referenced()?;
        }
    }
    // The protocols differ on what an area_unit or a volume_unit is, so the table has neither.
    let records = unit.instance().records().take(MOST);
    let mut values = records.flat_map(|record| record.parameters()).take(MOST);
    let elements = values
        .find_map(|it| it.as_list())
        .filter(|it| it.len() <= MOST)?;
    let mut found = 0.0;
    for element in elements {
        let element = unit.model().entity(element.as_instance()?.index());
        let exponent = element.real(DERIVED_UNIT_ELEMENT::EXPONENT)?;
        let length = LENGTH.size_within(element.entity(DERIVED_UNIT_ELEMENT::UNIT)?, MOST)?;
        (size, found) = (size * length.powf(exponent), found + exponent);
    }
    usable(size).filter(|_| found == f64::from(power))
}

fn usable(size: f64) -> Option<f64> {
    (size.is_normal() && size > 0.0).then_some(size)
}

fn power_of(prefix: &str) -> Option<i32> {
    Some(match prefix {
        "exa" => 18,
        "peta" => 15,
        "tera" => 12,
        "giga" => 9,
        "mega" => 6,
        "kilo" => 3,
        "hecto" => 2,
        "deca" => 1,
        "deci" => -1,
        "centi" => -2,
        "milli" => -3,
        "micro" => -6,
        "nano" => -9,
        "pico" => -12,
        "femto" => -15,
        "atto" => -18,
        _ => return None,
    })
}
