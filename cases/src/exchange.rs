//! Puts a model into an exchange file, with the header and product data that its schema needs.

use std::collections::HashSet;

use step_ats_entities::draft::{Draft, Instance, Value, placeholders};
use step_ats_entities::kinds::{
    PRODUCT_DEFINITION_FORMATION_WITH_SPECIFIED_SOURCE as SOURCED_FORMATION, *,
};
use step_ats_entities::{Attribute, Kind};
use step_ats_part21::write::File;

use crate::Schema;
use crate::file_options::FileOptions;
use crate::model::Model;

/// The two instances of the product data that a case's own products refer to.
pub(crate) const PRODUCT_CONTEXT_NAME: &str = "product/product_context";
pub(crate) const DEFINITION_CONTEXT: &str = "product/definition_context";

/// Each line of a product file is `name = RECORD`. `{root}` is the model's shape representation.
const SHAPE: &str = include_str!("../products/shape.txt");

/// AP203 demands a value for these.
const DESCRIPTIONS: [Attribute; 3] = [
    FUNCTIONALLY_DEFINED_TRANSFORMATION::DESCRIPTION,
    ITEM_DEFINED_TRANSFORMATION::DESCRIPTION,
    REPRESENTATION_RELATIONSHIP::DESCRIPTION,
];

/// The name in FILE_SCHEMA, and the product data.
fn protocol(schema: Schema) -> (&'static str, &'static str) {
    match schema {
        Schema::Ap242 => (
            "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 1 1 4 }",
            include_str!("../products/ap242.txt"),
        ),
        Schema::Ap214 => (
            "AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }",
            include_str!("../products/ap214.txt"),
        ),
        Schema::Ap203 => (
            "CONFIG_CONTROL_DESIGN",
            include_str!("../products/ap203.txt"),
        ),
    }
}

/// A model is built for AP242. The other schemas declare a few things differently.
fn adapt(instance: &mut Instance, schema: Schema) {
    match schema {
        Schema::Ap214 if instance.is(CONVERSION_BASED_UNIT) => {
            instance.set(NAMED_UNIT::DIMENSIONS, Value::Raw("*".to_owned()));
        }
        Schema::Ap203 if instance.kinds() == [PRODUCT_DEFINITION_FORMATION] => {
            instance.set_kinds(&[SOURCED_FORMATION]);
            instance.set(
                SOURCED_FORMATION::MAKE_OR_BUY,
                Value::enumeration("not_known"),
            );
        }
        Schema::Ap203 => {
            for description in DESCRIPTIONS {
                if instance.is(description.owner()) && instance.get(description).is_none() {
                    instance.set(description, Value::text(""));
                }
            }
        }
        _ => {}
    }
}

/// The instances that a placeholder of the product data stands for, unless it names another line.
fn members(model: &Model, placeholder: &str) -> Option<Vec<String>> {
    let all = |kind: Kind| model.draft.names_of(kind);
    Some(match (placeholder, &model.root) {
        ("root", root) => root.iter().cloned().collect(),
        ("assemblies" | "usages", Some(_)) => Vec::new(),
        ("details", Some(_)) => vec!["product/product".to_owned()],
        (_, Some(_)) => return None,
        ("product", None) => all(PRODUCT),
        ("formation", None) => all(PRODUCT_DEFINITION_FORMATION),
        ("definition", None) => all(PRODUCT_DEFINITION),
        ("shape", None) => Vec::new(),
        ("usages", None) => all(ASSEMBLY_COMPONENT_USAGE),
        ("assemblies" | "details", None) => {
            let (assemblies, mut products) = (assemblies(&model.draft), all(PRODUCT));
            products
                .retain(|name| assemblies.contains(name.as_str()) == (placeholder == "assemblies"));
            products
        }
        (_, None) => return None,
    })
}

/// The names of the products that use others.
fn assemblies(draft: &Draft) -> HashSet<&str> {
    let parents = draft.iter().filter_map(|(_, usage)| {
        let parent = usage.get(PRODUCT_DEFINITION_RELATIONSHIP::RELATING_PRODUCT_DEFINITION)?;
        let formation = draft.follow(parent)?.get(PRODUCT_DEFINITION::FORMATION)?;
        let product = draft
            .follow(formation)?
            .get(PRODUCT_DEFINITION_FORMATION::OF_PRODUCT)?;
        product.as_reference()
    });
    parents.collect()
}

/// A line's record with its placeholders filled in, unless one of them stands for nothing.
fn filled(record: &str, model: &Model) -> Option<String> {
    let mut is_needed = true;
    let record = placeholders::replace(record, |name| {
        let names = members(model, name).unwrap_or_else(|| vec![format!("product/{name}")]);
        is_needed &= !names.is_empty();
        Vec::from_iter(names.iter().map(|name| format!("{{{name}}}"))).join(",")
    });
    is_needed.then_some(record)
}

pub(crate) fn write(
    model: &Model,
    schema: Schema,
    options: &FileOptions,
) -> Result<Vec<u8>, String> {
    let (schema_name, product) = protocol(schema);
    let mut draft = model.draft.clone();
    for (_, instance) in draft.iter_mut() {
        adapt(instance, schema);
    }
    let lines = product.lines().chain(SHAPE.lines());
    for (name, record) in lines.filter_map(|line| line.split_once(" = ")) {
        // A case's own products take the place of the lines that make the only one.
        if let (None, Some(record)) = (members(model, name), filled(record, model)) {
            draft.insert(&format!("product/{name}"), Instance::raw(record));
        }
    }
    let header = File::new("model.stp", schema_name).header;
    let header: String = header.iter().map(|record| format!("{record};\n")).collect();
    options.write(&draft, schema_name, |data| {
        format!(
            "ISO-10303-21;\nHEADER;\n{header}ENDSEC;\nDATA;\n{data}\nENDSEC;\nEND-ISO-10303-21;\n"
        )
    })
}
