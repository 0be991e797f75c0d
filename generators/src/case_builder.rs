//! The keys of a case while it is written, and its units.

use glam::DVec3;
use serde_json::{Map, Value, json};

use crate::choices::{Choices, PLAIN};
use crate::frame::Space;

/// Each unit's name, and the millimetres in it.
const UNITS: [(&str, (&str, f64)); 8] = [
    (PLAIN, ("millimetre", 1.0)),
    (PLAIN, ("millimetre", 1.0)),
    (PLAIN, ("millimetre", 1.0)),
    ("si-prefix", ("metre", 1e3)),
    ("si-prefix", ("centimetre", 10.0)),
    ("si-prefix", ("micrometre", 1e-3)),
    ("converted-unit", ("inch", 25.4)),
    ("converted-unit", ("foot", 304.8)),
];

/// A unit of length.
#[derive(Clone, Copy)]
pub(crate) struct Unit {
    name: &'static str,
    millimetres: f64,
}

impl Unit {
    pub(crate) fn choose(choices: Choices) -> Self {
        let (name, millimetres) = choices.pick(&UNITS);
        Self { name, millimetres }
    }
}

/// The uncertainty over the size of a piece. Its smallest detail is some thousand times larger.
const UNCERTAINTY: f64 = 2e-8;

/// A case in the making. Lengths come in as millimetres and angles as radians.
pub(crate) struct CaseBuilder {
    pub space: Space,
    model: Map<String, Value>,
    edits: Map<String, Value>,
    kept: Vec<String>,
    file: Map<String, Value>,
    /// The unit of the lengths that are written next.
    pub unit: Unit,
    degrees: bool,
    uncertainty: f64,
}

impl CaseBuilder {
    /// `size` is the radius of a piece of the model.
    pub(crate) fn new(space: Space, size: f64, choices: Choices) -> Self {
        let choices = choices.writing();
        let mut file = Map::new();
        if choices.flag("shuffled") {
            file.insert("shuffle".into(), json!(1 + choices.index(1000)));
        }
        if choices.flag("renumbered") {
            file.insert("first_id".into(), json!(10 + 997 * choices.index(1000)));
            file.insert("id_step".into(), json!(10 + choices.index(90)));
        }
        Self {
            space,
            model: Map::new(),
            edits: Map::new(),
            kept: Vec::new(),
            file,
            unit: Unit::choose(choices),
            degrees: choices.flag("degrees"),
            uncertainty: size * UNCERTAINTY,
        }
    }

    /// Defines an instance, and returns its name.
    pub(crate) fn add(&mut self, name: impl Into<String>, instance: Value) -> String {
        let name = name.into();
        self.model.insert(name.clone(), instance);
        name
    }

    /// Defines an instance that the root does not lead to.
    pub(crate) fn keep(&mut self, name: impl Into<String>, instance: Value) -> String {
        let name = self.add(name, instance);
        self.kept.push(name.clone());
        name
    }

    /// An instance as it was defined, before any edit.
    pub(crate) fn definition(&self, name: &str) -> &Value {
        self.model.get(name).unwrap_or(&Value::Null)
    }

    /// Adds to the changes that an instance undergoes.
    pub(crate) fn edit(&mut self, name: &str, changes: Value) {
        match (self.edits.get_mut(name), changes) {
            (Some(Value::Object(earlier)), Value::Object(changes)) => earlier.extend(changes),
            (_, changes) => drop(self.edits.insert(name.to_owned(), changes)),
        }
    }

    pub(crate) fn length(&self, millimetres: f64) -> f64 {
        tidy(millimetres / self.unit.millimetres)
    }

    pub(crate) fn angle(&self, radians: f64) -> f64 {
        tidy(if self.degrees {
            radians.to_degrees()
        } else {
            radians
        })
    }

    pub(crate) fn point(&self, point: DVec3) -> Value {
        self.ratios(point / self.unit.millimetres)
    }

    pub(crate) fn ratios(&self, ratios: DVec3) -> Value {
        json!(numbers(ratios)[..self.space.dimension()])
    }

    /// Writes something in 2D, whatever the model's own space.
    pub(crate) fn in_2d<T>(&mut self, write: impl FnOnce(&Self) -> T) -> T {
        let own = std::mem::replace(&mut self.space, Space::Flat);
        let written = write(self);
        self.space = own;
        written
    }

    /// A context with the case's units.
    pub(crate) fn context(&self, space: Space) -> Value {
        let rounded: Option<f64> = format!("{:.0e}", self.uncertainty / self.unit.millimetres)
            .parse()
            .ok();
        json!({"geometric_context": {
            "dimension": space.dimension(),
            "length": self.unit.name,
            "angle": if self.degrees { "degree" } else { "radian" },
            "uncertainty": rounded,
        }})
    }

    /// The keys that describe the model.
    pub(crate) fn into_keys(self, root: &str) -> Value {
        json!({"model": self.model, "edit": self.edits, "root": root, "keep": self.kept, "file": self.file})
    }
}

pub(crate) fn numbers(vector: DVec3) -> [f64; 3] {
    vector.to_array().map(tidy)
}

/// Takes the last bits of rounding error off a round number, so that a small case is easy to read.
pub(crate) fn tidy(value: f64) -> f64 {
    let round = (value * 1e8).round() / 1e8;
    let is_round = (round - value).abs() <= 1e-15 * value.abs().max(0.01);
    // Adding zero turns -0 into 0.
    if is_round { round + 0.0 } else { value }
}
