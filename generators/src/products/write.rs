//! Writes a tree of products, each in its own unit, and each usage in a form that fits it.

use serde_json::{Map, Value, json};

use super::{Product, ProductTree, Usage};
use crate::case_builder::{CaseBuilder, Unit};
use crate::choices::{Choices, PLAIN};
use crate::frame::{Frame, Space};

/// What a name may start with.
const PREFIXES: [(&str, &str); 7] = [
    (PLAIN, ""),
    ("punctuation-in-name", "M6x20 (v1.2), #"),
    ("apostrophe-in-name", "maker's "),
    ("backslash-in-name", "parts\\"),
    ("latin-1-name", "Größe "),
    ("unicode-name", "Вал 齿轮 "),
    ("astral-name", "𠮷 "),
];

pub(super) fn product_key(product: usize) -> String {
    format!("product{product}")
}

pub(super) fn usage_key(parent: usize, usage: usize) -> String {
    format!("usage{parent}-{usage}")
}

/// The keys of the case so far, with what is known of each product that is written.
struct Writer {
    builder: CaseBuilder,
    uses: Map<String, Value>,
    products: Map<String, Value>,
    usages: Map<String, Value>,
    units: Vec<Unit>,
    /// Whether the product's representation holds all of its shape, so that a map of it is whole.
    can_be_mapped: Vec<bool>,
}

impl ProductTree<'_> {
    pub(super) fn write(&self, choices: Choices) -> Value {
        let mut writer = Writer {
            builder: CaseBuilder::new(Space::Full, 50.0 * self.size, choices),
            uses: Map::new(),
            products: Map::new(),
            usages: Map::new(),
            units: Vec::new(),
            can_be_mapped: Vec::new(),
        };
        let usual = writer.builder.unit;
        for product in &self.products {
            let choices = product.choices.writing();
            let is_own = choices.flag("mixed-units");
            writer.product(product, if is_own { Unit::choose(choices) } else { usual });
        }
        let mut keys = writer.builder.into_keys("");
        keys["root"] = Value::Null;
        keys["use"] = writer.uses.into();
        keys["products"] = writer.products.into();
        keys["usages"] = writer.usages.into();
        keys
    }
}

impl Writer {
    fn product(&mut self, product: &Product, unit: Unit) {
        let position = self.units.len();
        let key = product_key(position);
        self.units.push(unit);
        self.builder.unit = unit;
        let units = self.builder.context(Space::Full)["geometric_context"].take();
        let mut entry = named(&key, product.choices);
        let mut can_be_mapped = !product.usages.is_empty();
        if let Some(size) = product.solid {
            let with = json!({"size": self.builder.length(size), "units": units});
            self.uses
                .insert(key.clone(), json!({"context": "carrier", "with": with}));
            can_be_mapped = !product.choices.writing().flag("related-representation");
            if !can_be_mapped {
                self.move_solid_to_related_shape(&key, product.choices.writing());
            }
        } else {
            entry["units"] = units;
        }
        self.products.insert(key, entry);
        for (index, usage) in product.usages.iter().enumerate() {
            let is_mapped =
                self.can_be_mapped[usage.child] && usage.choices.writing().flag("mapped");
            self.usage(position, index, usage, is_mapped);
            can_be_mapped &= is_mapped;
        }
        self.can_be_mapped.push(can_be_mapped);
    }

    fn move_solid_to_related_shape(&mut self, key: &str, choices: Choices) {
        let [shape, twin, origin, context] =
            ["shape", "twin", "origin", "context"].map(|name| format!("{key}.{name}"));
        let empty =
            json!({"shape_representation": {"items": [origin], "context_of_items": context}});
        let mut ends = [self.builder.add(shape, empty), twin];
        if choices.flag("solid-in-rep-1") {
            ends.reverse();
        }
        let link =
            json!({"shape_representation_relationship": {"rep_1": ends[0], "rep_2": ends[1]}});
        self.builder.keep(format!("{key}.link"), link);
    }

    fn usage(&mut self, parent: usize, index: usize, usage: &Usage, is_mapped: bool) {
        let key = usage_key(parent, index);
        let mut entry = named(&key, usage.choices);
        entry["parent"] = json!(product_key(parent));
        entry["child"] = json!(product_key(usage.child));
        if is_mapped {
            entry["by"] = json!("mapped_item");
        }
        if (usage.from.origin, usage.from.axes) != (Frame::IDENTITY.origin, Frame::IDENTITY.axes) {
            self.builder.unit = self.units[usage.child];
            entry["from"] =
                (self.builder).placement_attributes(&usage.from, usage.choices.at("from"));
        }
        self.builder.unit = self.units[parent];
        entry["at"] = self.builder.placement_attributes(&usage.at, usage.choices);
        self.usages.insert(key, entry);
    }
}

/// An entry, with a name unless its key will do.
fn named(key: &str, choices: Choices) -> Value {
    match choices.chance(PLAIN, 0.25).then(|| choices.pick(&PREFIXES)) {
        None | Some("") => json!({}),
        Some(prefix) => json!({"name": format!("{prefix}{key}")}),
    }
}
