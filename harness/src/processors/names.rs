//! The names in a STEP file that the reference processor's report does not give.

use std::collections::{BTreeSet, HashMap};

use step_ats_entities::Model;
use step_ats_entities::kinds::{PRODUCT_DEFINITION_RELATIONSHIP as USAGE, *};
use step_ats_observation::Product;

/// Some exporters give this to every usage, in the place of a name.
const NO_NAME: &str = "next assembly relationship";

/// Each name of a solid, or of another item of a shape, that is not empty.
pub(super) fn of_items(model: &Model<'_>) -> Vec<String> {
    let shapes = model.instances_of(SHAPE_REPRESENTATION);
    let items = shapes.flat_map(|shape| shape.entities(REPRESENTATION::ITEMS));
    let names = items.filter_map(|item| item.string(REPRESENTATION_ITEM::NAME));
    let names = names.filter(|name| !name.is_empty()).map(String::from);
    Vec::from_iter(BTreeSet::from_iter(names))
}

/// Writers differ in which attribute of a usage gets the instance's name. This takes the first
/// that holds any.
pub(super) fn find_instance_names(products: &mut [Product], model: &Model<'_>) {
    let attributes = [
        USAGE::NAME,
        USAGE::DESCRIPTION,
        ASSEMBLY_COMPONENT_USAGE::REFERENCE_DESIGNATOR,
        USAGE::ID,
    ];
    let usages = model.instances_of(ASSEMBLY_COMPONENT_USAGE);
    let usages: HashMap<_, _> = usages.map(|usage| (Some(usage.id()), usage)).collect();
    for child in products
        .iter_mut()
        .flat_map(|product| &mut product.children)
    {
        let usage = usages.get(&child.instance);
        let mut texts = attributes
            .iter()
            .filter_map(|&attribute| usage?.string(attribute));
        if let Some(name) =
            texts.find(|text| !text.trim().is_empty() && !text.eq_ignore_ascii_case(NO_NAME))
        {
            child.name = Some(name.into());
        }
    }
}
